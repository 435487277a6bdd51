//! What the reader makes of good files.

use ryacc::grammar::{Grammar, RuleId};
use ryacc::spec::{Definition, Overrides, normalise_type};
use yy_common::source::Span;

use super::{analysed, run};

fn rules(grammar: &Grammar) -> Vec<String> {
    grammar.rule_ids().skip(1).map(|rule| grammar.rule_text(rule, None)).collect()
}

#[test]
fn habits_and_old_spellings_give_the_same_grammar() {
    for text in [
        "%token A B\n%%\ns: A t;\nt: B | '+';\n%%\n",
        "%{ int x; %}\r\n%token A, B;\r\n%%  \r\ns: A t\r\n{ }\r\nt: B | '+'",
        "%term A 300 B\n%pure_parser\n%name-prefix=\"p\"\n%%\ns : A t = { x('}'); } ;;\nt : B ; | '\\53'",
        "%Token\u{a0}A B\n  %%\ns /* /* */ : A // c\n t\nt[x]: B[b] | ‘+’",
        "%{ char *s = \"%}\"; %}\n%token B _(\"b\")\n%%\n%token A;\ns: A t;\nt: \"b\" | '\\x2b';",
        "%union { int n; }\n%token <n> A B\n%destructor { f($$); } <*> <> A\n%%\ns: A t t: B | '+'",
    ] {
        assert_eq!(rules(&analysed(text).grammar), ["s: A t", "t: B", "t: '+'"], "{text}");
    }
}

#[test]
fn user_code_is_kept_as_places() {
    let text = "%{a%}\n%code top {b}\n%field n: Vec<u8> = vec![]\n%generics <'a>\n\
                %parse-param { p: &'a Map<K, V>, q: u8 } { r: u8 }\n%scanner \"x.l\"\n\
                %%\ns: 'a';\n%code {c}\n%%d\n";
    let spec = analysed(text).spec;
    let slice = |span: Span| &text[span.range()];
    assert_eq!(spec.prologue.iter().map(|&span| slice(span)).collect::<String>(), "abc");
    assert_eq!(spec.epilogue.map(slice), Some("d\n"));
    assert_eq!((slice(spec.fields[0].ty), slice(spec.generics[0])), ("Vec<u8>", "'a"));
    let types: Vec<_> = spec.parse_params.iter().map(|param| slice(param.ty)).collect();
    assert_eq!(types, ["&'a Map<K, V>", "u8", "u8"]);
    assert_eq!(spec.scanner.unwrap().path, "x.l");
    assert!(spec.refusals.is_empty());
}

#[test]
fn types_are_resolved_and_shared() {
    let text = "%union { v: Vec< u8 >, unit: () }\n%define api.value.type {i32}\n\
                %token <v> A <Vec<u8>> B <unit> C\n%token D\n%type <()> t\n%%\ns: A B C D t; t: ;";
    let grammar = analysed(text).grammar;
    let tokens = grammar.terminals[3..].iter().map(|token| token.ty);
    let types = tokens.chain(grammar.nonterminals[1..].iter().map(|symbol| symbol.ty));
    let types: Vec<_> = types.map(|ty| ty.map_or("-", |ty| &grammar[ty].text)).collect();
    assert_eq!(types, ["Vec<u8>", "Vec<u8>", "-", "-", "i32", "-"]);
    assert_eq!(grammar.types.len(), 2);
    for ty in ["&'a mut [u8; 4]", "Box<dyn Fn(u8, a::B) -> (u8,) + 'a>", "<T as U<V>>::W"] {
        assert_eq!(normalise_type(&ty.replace(' ', " /* */\n")), ty);
    }
}

#[test]
fn tokens_have_bisons_order_and_remember_the_files() {
    let text = "%left P '\\n'\n%token N \"number\" P END 0\n%%\ns: P N '\\n' \"<=\";";
    let mut tokens = analysed(text).grammar.terminals;
    let shown: Vec<_> = tokens.iter().map(|token| token.display()).collect();
    assert_eq!(shown, ["end of input", "error", "invalid token", "'\\n'", "number", "P", "'<='"]);
    tokens.sort_by_key(|token| token.rank);
    let names: Vec<_> = tokens[..4].iter().map(|token| token.name.to_string()).collect();
    assert_eq!(names, ["P", "'\\n'", "N", "END"]);
}

#[test]
fn mid_rule_actions_know_their_host_after_pruning() {
    let grammar = analysed("%start s\n%%\nu: {} 'u';\ns: 'a' <u8>{ 1 }[one] 'b' {};").grammar;
    assert_eq!(rules(&grammar), ["$@2: %empty", "s: 'a' $@2 'b'"]);
    let rule = &grammar[RuleId::new(1)];
    let place = rule.mid_rule.unwrap();
    assert_eq!((place.host, place.position), (RuleId::new(2), 1));
    assert!(grammar[rule.lhs].ty.is_some() && grammar[place.host].rhs[1].label.is_some());
}

#[test]
fn what_cannot_be_generated_is_still_analysed() {
    let text = "%glr-parser\n%union { int n; }\n%parse-param { std::string *s }\n\
                %define api.location.type {L}\n%%\ns: 'a' %dprec 1 %merge <f>;";
    assert_eq!(analysed(text).spec.refusals.len(), 6);
}

#[test]
fn the_command_line_wins_over_the_file() {
    let definitions = vec![Definition::new("parse.depth-limit=7"), Definition::new("parse.trace")];
    let overrides = Overrides { definitions, ..Overrides::default() };
    let options = run("%define parse.depth-limit 5\n%%\ns: ;", &overrides).0.unwrap().spec.options;
    assert_eq!((options.depth_limit, options.trace), (7, true));
}
