// Statements for a crate whose modules are the generated files, with or without `std`.
{
    use alloc::string::{String, ToString};
    use alloc::vec::Vec;

    fn send<T: Send>(value: T) -> T {
        value
    }

    let lexer = send(words::Lexer::new("she (a (b)) #é == !x\n7px ?"));
    let items: Vec<String> = lexer.map(|item| send(item).unwrap_or_else(|e| e.to_string())).collect();
    let error = "2:5: unexpected character '?'";
    assert_eq!(items, ["pronoun", "she", "#é", "=", "=", "xx", "7@2", "px", error]);

    let mut filter = send(bytes::Lexer::new(b"a\xff\xfe"));
    filter.run().unwrap();
    assert_eq!(filter.fields.high, 2);

    let text = "1 + 2;\n+; line;";
    let (sums, errors) = send(send(sum::Parser::new()).parse_recovering(text));
    assert_eq!((sums.unwrap(), errors.len()), ([3, 2].into(), 1));
    let shown = send(sum::parse(text).unwrap_err()).render("sums", text);
    assert!(shown.ends_with("sums:2:1\n  |\n2 | +; line;\n  | ^"), "{shown}");
    assert_eq!(send(sum::Lexer::new("a")).next(), Some(Ok(send(sum::Token::NAME("a")))));

    let tokens = "(())".chars().map(descent::Token::Char);
    assert_eq!(send(descent::Parser::new()).parse_tokens(tokens), Ok(2));

    assert_eq!(beyond::parse("a = (1, 2 + 3); let let = -4;").unwrap(), [("a", 6), ("let", -4)]);
    assert_eq!(beyond::parse_sum("1 + 2"), Ok(3));
    let (repaired, errors) = send(beyond::Parser::new()).parse_recovering("a = (1, 2;");
    assert_eq!((repaired.unwrap(), errors[0].message()), ([("a", 3)].into(), "missing ')'"));
    let mut push = send(beyond::Parser::new().into_push());
    beyond::Lexer::new("a = (7)").spanned().for_each(|token| push.feed(token));
    assert_eq!(send(push.expected())[0].name(), "';'");
    push.feed(beyond::Token::Char(';'));
    assert_eq!(push.finish().unwrap(), [("a", 7)]);
}
