//! Declarations, and the Rust around the rules.

use crate::harness::{Case, WORDS, check};

const VALUE_TYPE: Case = Case {
    name: "value_type",
    grammar: r#"%code requires { type Number = i64; }
%code { fn twice(n: Number) -> Number { 2 * n } }
%define api.value.type {Number}
%pure-parser
%destructor { } <*>
%token <i64> NUM 300 "number"
%token <String> ID
%nterm <()> end
%field base: i64 = 1
%initial-action { self.base *= 10; }
%left '+'
%nonassoc '<'
%start top
%%
end: | ';'
top: e end { $1 + self.base }
e: "number" { $1 } | e '+' e { $$ = $1 + $3; } | e '<' e { Number::from($1 < $3) } | '*' NUM { twice($2) }
"#,
    scanner: WORDS,
    checks: r#"parses! { "1 + * 2;" => "15", "1 < 2 < 3" => "1:7: unexpected '<', expected '+', ';' or end of input" }
        let mut parser = Parser::default();
        assert_eq!((parser.parse("0"), parser.parse("0"), parser.fields.base), (Ok(10), Ok(100), 100));"#,
};

const ARENA: Case = Case {
    name: "arena",
    grammar: r#"%{
use std::cell::{Cell, OnceCell};
#[derive(Debug)]
pub enum Tree<'input, 'arena> { Leaf(&'input str), Pair(&'arena Self, &'arena Self) }
#[derive(Default)]
pub struct Arena<T> { slots: [OnceCell<T>; 8], used: Cell<usize> }
%}
%generics <'arena>
%parse-param { arena: &'arena Arena<Option<Tree<'input, 'arena>>> } { log: &mut Vec<String> }
%token <&'input str> ID
%type <&'arena Tree<'input, 'arena>> tree
%%
tree: ID { self.keep(Tree::Leaf($1)) } | '(' tree tree ')' { self.keep(Tree::Pair($2, $3)) } ;
%%
impl Fields {
    fn keep(&self, tree: Tree<'input, 'arena>) -> &'arena Tree<'input, 'arena> {
        let slot = self.arena.used.replace(self.arena.used.get() + 1);
        self.arena.slots[slot].get_or_init(|| Some(tree)).as_ref().unwrap()
    }
    fn yyerror(&mut self, error: &ParseError) { self.log.push(error.to_string()); }
}
"#,
    scanner: "%%\n[a-z]+ return ID(yytext);\n\" \"\n. return yytext;",
    checks: r#"let (text, arena, mut log) = (String::from("(a b)"), Arena::default(), Vec::new());
        let tree = Parser::new(&arena, &mut log).parse(&text).unwrap();
        assert!(Parser::new(&arena, &mut log).parse(")").is_err());
        assert_eq!(log, ["1:1: unexpected ')', expected ID or '('"]);
        assert!(matches!(tree, Tree::Pair(Tree::Leaf("a"), Tree::Leaf("b"))));"#,
};

const BORROWS: Case = Case {
    name: "borrows",
    grammar: r#"%generics <'names>
%parse-param { names: &'names [String] }
%parse-param { each: &mut dyn FnMut(&str) }
%token <&'input str> ID
%type <Vec<(&'input str, Option<&'names String>)>> list
%%
list: { vec![] } | list ID { (self.each)($2); $$.push(($2, self.find($2))); } ;
%%
impl<'names> Fields<'names, '_> {
    fn find(&self, name: &str) -> Option<&'names String> { self.names.iter().find(|n| *n == name) }
}
"#,
    scanner: "%%\n[a-z]+ return ID(yytext);\n\" \"",
    checks: r#"let (names, mut bytes) = (["b".to_owned()], 0);
        let mut count = |name: &str| bytes += name.len();
        let mut parser = Parser::new(&names, &mut count);
        for text in ["a b", "a  b"].map(String::from) {
            assert_eq!(parser.parse(&text).unwrap(), [("a", None), ("b", Some(&names[0]))]);
        }
        assert_eq!(bytes, 4);"#,
};

const NAMES: Case = Case {
    name: "names",
    grammar: r#"%{
#[allow(dead_code)] struct Span; #[allow(dead_code)] type Result<T> = Option<T>;
%}
%token type Self if a.b c-d Some None Ok String Token Error LE "<="
%token <String> id
%token <fn(u8) -> [Option<u8>; 1]> CALL
%type <String> match
%%
match: type Self if a.b c-d Some None Ok String Token Error "<=" "=>" id CALL
    { let id: String = $id; format!("{id} {:?} {}", $CALL(1), @1.start) } ;
"#,
    scanner: "",
    checks: r#"use Token as T;
        let tokens = [T::type_, T::Self_, T::if_, T::a_b, T::c_d, T::Some, T::None, T::Ok, T::String, T::Token,
            T::Error, T::LE, T::literal("=>").unwrap(), T::id("x".into()), T::CALL(|n| [Some(n)])];
        assert_eq!(Parser::new().parse_tokens(tokens).unwrap(), "x [Some(1)] 0");
        assert!(matches!((T::literal("<="), T::literal("id")), (Some(T::LE), None)));"#,
};

const ITEM_SHAPES: Case = Case {
    name: "item_shapes",
    grammar: "%token <i64> NUM \"number\"\n%type <i64> sum\n%%\nsum: NUM | sum '+' NUM { $1 + $3 };",
    scanner: "%%\n[0-9]+ return NUM(yytext.parse()?);\n\\+ return '+';",
    checks: r#"use crate::shown;
        let (mut parser, one) = (Parser::new(), Token::NUM(1));
        assert_eq!(parser.parse_tokens(vec![one, Token::Char('+'), one]), Ok(2));
        assert_eq!(parser.parse_tokens([(one, 0..1)]), Ok(1));
        assert_eq!(parser.parse_tokens([(one, Span::from(0..1))]), Ok(1));
        assert_eq!(parser.parse_tokens([Ok::<_, std::io::Error>((0, one, 1))]), Ok(1));
        assert_eq!(parser.parse_tokens([Ok::<_, &str>((one, 0..1))]), Ok(1));
        assert_eq!(parser.parse_tokens(Lexer::new("1+2")), Ok(3));
        assert_eq!(shown(parser.parse_tokens(Lexer::new("1+x"))), shown(parse("1+x")));
        assert_eq!(shown(parser.parse_tokens([Ok(one), Err("bad".to_owned())])), "bad");
        assert_eq!(shown(parser.parse_tokens(Vec::<Token>::new())), "unexpected end of input, expected number");
        let errors = parser.parse_tokens([(Ok(one), 0..1), (Err(()), 2..3)]).unwrap_err().locate("1\n?");
        assert_eq!((errors.to_string().as_str(), errors[0].text()), ("2:1: invalid token", "?"));"#,
};

#[test]
fn declarations() {
    check(&[VALUE_TYPE, ARENA, BORROWS, NAMES, ITEM_SHAPES]);
}
