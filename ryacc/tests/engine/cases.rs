//! Chosen grammars: folding, messages, limits, and parsers that yacc would never stop.

use ryacc::encode::Storage;
use ryacc::grammar::MOST_SYMBOLS;
use yy_runtime::ParseErrorKind::{self, Action, NoProgress, Syntax, TooDeep};
use yy_runtime::v1::Layout;

use crate::{Seen, Subject, recorder, walker};

const EXPRESSIONS: &str = "%%
    sum: sum '+' product | product ;
    product: product '*' postfix | postfix ;
    postfix: postfix arguments | atom ;
    arguments: '[' sum ']' ;
    atom: '1' | '(' sum ')' ;";

/// The errors, which must be the same for every encoding.
fn errors(text: &str, input: &str, depth_limit: usize) -> Vec<ParseErrorKind> {
    let subject = Subject::new(text).unwrap();
    let [first, others @ ..] = (subject.every_encoding())
        .map(|one| recorder::run(&subject, &one, &subject.tokens(input), depth_limit).errors);
    assert!(others.iter().all(|other| *other == first), "{first:?} {others:?}");
    first
}

#[test]
fn no_silent_unit_rule_of_an_expression_is_reduced() {
    let subject = Subject::new(EXPRESSIONS).unwrap();
    let input = subject.tokens("1+(1*1[1])*1");
    let records = subject.every_encoding().map(|one| recorder::run(&subject, &one, &input, 100));
    assert!(records.iter().all(|record| record.errors.is_empty()));
    assert_eq!(records.map(|record| record.silent_reductions), [18, 18, 0, 0]);
}

#[test]
fn a_dense_table_has_room_to_fold_many_tiers_in_many_contexts() {
    let (contexts, operators) = ("ABCD", "abcdefghijkl");
    let mut text = String::from("%% s: %empty");
    text.extend(contexts.chars().map(|context| format!(" | s '{context}' e0 ';'")));
    for (tier, operator) in operators.chars().enumerate() {
        text += &format!("; e{tier}: e{0} | e{tier} '{operator}' e{0}", tier + 1);
    }
    let subject = Subject::new(&format!("{text}; e{}: '1' {{}} ;", operators.len())).unwrap();
    let input = subject.tokens("A1a1l1;B1;C1f1;D1l1a1;");
    let records = subject.every_encoding().map(|one| recorder::run(&subject, &one, &input, 100));
    assert!(records.iter().all(|record| record.errors.is_empty()));
    let [unfolded, _, dense, packed] = records.map(|record| record.silent_reductions);
    assert_eq!(dense, 0);
    assert!((1..unfolded).contains(&packed), "the smaller budget runs out: {packed} of {unfolded}");
}

#[test]
fn default_reductions_hide_no_expected_token() {
    let subject = Subject::new(EXPRESSIONS).unwrap();
    for encoded in subject.every_encoding() {
        let record = recorder::run(&subject, &encoded, &subject.tokens("1+1)"), 100);
        let expected = ["'+'", "'*'", "'['", "end of input"].map(String::from).to_vec();
        assert_eq!(record.seen.last(), Some(&Seen::Expected(expected)));
    }
}

#[test]
fn recovery_that_consumes_nothing_ends() {
    let lines = |rule: &str| format!("%% s: %empty | s line ; line: 'a' | {rule} ;");
    assert_eq!(errors(&lines("error { yyerrok }"), "a?a?", 100), [Syntax, Syntax]);
    assert_eq!(errors(&lines("error { yyerrok; yyclearin }"), "a??a", 100), [Syntax, Syntax]);
    assert_eq!(errors(&lines("error { YYERROR }"), "?a", 100)[..2], [Syntax, Action]);
    assert_eq!(errors("%% s: e s | 'a' ; e: error { yyerrok } ;", "?a", 100), [Syntax, Syntax]);
    assert_eq!(errors("%% s: e 'a' ; e: %empty { YYERROR } ;", "a", 100), [Action]);
}

#[test]
fn endless_reductions_are_an_error() {
    let nullable = "%% block: '[' cells ']' ; cell: %empty | 'w' ; cells: cell cells | cell ;";
    assert!(matches!(errors(nullable, "[w]", usize::MAX)[..], [NoProgress]));
    assert_eq!(errors("%start s %% b: a ; a: b | 'x' ; s: a ;", "x", 100), [NoProgress]);
}

#[test]
fn the_depth_limit_counts_symbols() {
    let list = "%% s: 'a' s | 'b' ;";
    for limit in [1, 63, 64, 65, 1000] {
        assert_eq!(errors(list, &("a".repeat(limit - 1) + "b"), limit), []);
        assert_eq!(errors(list, &("a".repeat(limit + 1) + "b"), limit), [TooDeep]);
    }
}

#[test]
fn a_long_chain_of_unit_rules_is_packed_and_folded_within_bounds() {
    let levels = 300;
    let mut text = String::from("%token");
    text.extend((0..levels).map(|level| format!(" T{level}")));
    text += "\n%%\n";
    for (level, next) in (0..levels).zip(1..) {
        text += &format!("e{level}: e{level} T{level} e{next} | e{next} ;\n");
    }
    text += &format!("e{levels}: '1' ;");
    let subject = Subject::new(&text).unwrap();
    let encoded = subject.encoded(Storage::BySize, false);
    encoded.with_tables(|tables| {
        assert!(matches!(tables.layout, Layout::Packed { .. }));
        assert!(tables.value_stacks.len() <= 2 * subject.analysis.tables.states.len());
    });
    let one = subject.tokens("1")[0];
    let input = [one, 250, one, 200, one, 290, one];
    let seen = recorder::run(&subject, &encoded, &input, 100).seen;
    assert_eq!(seen.last(), Some(&Seen::Accept));
    assert_eq!(Some(seen), walker::walk(&subject, &input));
}

#[test]
fn a_grammar_with_more_symbols_than_columns_is_refused() {
    let tokens: String = (0..MOST_SYMBOLS).map(|index| format!(" T{index}")).collect();
    assert!(Subject::new(&format!("%token{tokens} %% s: T0 ;")).is_none());
}

#[test]
fn the_end_of_the_input_may_be_shifted_but_not_for_ever() {
    assert_eq!(errors("%token END 0 %% s: 'a' END END ;", "a", 100), []);
    let subject = Subject::new("%token END 0 %% s: ends 'a' ; ends: %empty | ends END ;").unwrap();
    let encoded = subject.encoded(Storage::BySize, false);
    assert_eq!(recorder::run(&subject, &encoded, &[], 100).errors, [NoProgress]);
}

#[test]
fn an_action_reaches_below_its_rule_only_to_a_value_of_the_right_type() {
    let text =
        "%token <u8> 'a' 'b' %% s: 'a' 'b' t | 'c' 'b' t | 'a' error t ; t: 'a' { inherit } ;";
    let subject = Subject::new(text).unwrap();
    let encoded = subject.encoded(Storage::BySize, true);
    let run = |input| recorder::run(&subject, &encoded, &subject.tokens(input), 100);
    assert!(run("aba").seen.contains(&Seen::Inherited(1)));
    assert!(run("ab?a").seen.contains(&Seen::Inherited(1)));
    assert_eq!(run("cba").errors, [Action]);
}
