//! The textbook's example, and the register code of random programs against their direct values.

use std::collections::BTreeMap;

use yy_tests::Random;

fn phases(source: &str) -> Result<BTreeMap<String, String>, String> {
    let mut shown = BTreeMap::new();
    phases::compile(source, |title, text| _ = shown.insert(title.to_owned(), text))?;
    Ok(shown)
}

#[test]
fn the_textbook_assignment_gives_the_textbook_figure() {
    let source = "#define N 60 // seconds\n#define M N\nposition = initial /* a\nb */ + rate * M";
    let shown = phases(source).unwrap();
    assert_eq!(shown["Tokens"], "<id,1> <=> <id,2> <+> <id,3> <*> <60>\n");
    assert_eq!(shown["Symbol table"], "1  position\n2  initial\n3  rate\n");
    let tree = "=\n├─ <id,1>\n└─ +\n   ├─ <id,2>\n   └─ *\n      ├─ <id,3>\n      └─ ";
    assert_eq!(shown["Syntax tree"], format!("{tree}60\n"));
    assert_eq!(shown["After type checking"], format!("{tree}inttofloat\n         └─ 60\n"));
    let code = "t1 = inttofloat(60)\nt2 = id3 * t1\nt3 = id2 + t2\nid1 = t3\n";
    assert_eq!(shown["Three-address code"], code);
    assert_eq!(shown["Optimised code"], "t1 = id3 * 60.0\nid1 = id2 + t1\n");
    let code = "LDF  R2, id3\nMULF R2, R2, #60.0\nLDF  R1, id2\nADDF R1, R1, R2\nSTF  id1, R1\n";
    assert_eq!(shown["Register code"], code);
}

#[test]
fn each_phase_reports_its_own_errors() {
    let long = format!("x = {}1", "-".repeat(2000));
    for (source, message) in [
        ("x = 1 /* y", "never closed"),
        ("#include <x>", "the only directive"),
        ("#define f(x) x", "no parameters"),
        ("x = 1 ? 2", "1:7"),
        ("/* a\nb */\nx = * 2", "3:5: unexpected '*'"),
        ("int n; n = 1.5", "`n` is an int"),
        ("x = 1; int x", "declare `x` once"),
        (&long, "split this statement"),
    ] {
        let error = phases(source).unwrap_err();
        assert!(error.contains(message), "{source}: {error}");
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Number {
    Int(i64),
    Float(f64),
}
use Number::{Float, Int};

impl Number {
    fn float(self) -> f64 {
        match self {
            Int(n) => n as f64,
            Float(x) => x,
        }
    }

    fn negated(self) -> Self {
        match self {
            Int(n) => Int(n.wrapping_neg()),
            Float(x) => Float(-x),
        }
    }

    /// `None` for an integer divided by zero.
    fn combined(self, operator: char, other: Self) -> Option<Self> {
        Some(match (self, operator, other) {
            (Int(a), '+', Int(b)) => Int(a.wrapping_add(b)),
            (Int(a), '-', Int(b)) => Int(a.wrapping_sub(b)),
            (Int(a), '*', Int(b)) => Int(a.wrapping_mul(b)),
            (Int(a), _, Int(b)) => Int((b != 0).then(|| a.wrapping_div(b))?),
            (a, '+', b) => Float(a.float() + b.float()),
            (a, '-', b) => Float(a.float() - b.float()),
            (a, '*', b) => Float(a.float() * b.float()),
            (a, _, b) => Float(a.float() / b.float()),
        })
    }
}

const NAMES: [&str; 4] = ["i", "j", "x", "y"];
const INITIAL: [Number; 4] = [Int(7), Int(-3), Float(1.5), Float(-0.25)];

/// An expression's text and value. Operands are joined without parentheses, so precedence counts.
fn expression(random: &mut Random, memory: &[Number], depth: usize) -> (String, Number) {
    let (mut text, mut value) = match depth {
        0 => match random.below(4) {
            0 => [0, 2, 60].map(|n| (n.to_string(), Int(n)))[random.below(3)].clone(),
            1 if memory.len() > 2 => ("2.5".into(), Float(2.5)),
            _ => {
                let name = random.below(memory.len());
                (NAMES[name].into(), memory[name])
            }
        },
        _ => expression(random, memory, depth - 1),
    };
    let operators = if depth % 2 == 1 { ['*', '/'] } else { ['+', '-'] };
    for _ in 0..if depth == 0 { 0 } else { random.below(3) } {
        let (operator, (right, operand)) =
            (random.pick(&operators), expression(random, memory, depth - 1));
        if let Some(result) = value.combined(operator, operand) {
            (text, value) = (format!("{text} {operator} {right}"), result);
        }
    }
    if depth == 2 {
        text = format!("({text})");
    }
    if matches!(depth, 0 | 2) && random.below(6) == 0 {
        (text, value) = (format!("-{text}"), value.negated());
    }
    (text, value)
}

/// Runs the printed code on a machine that refuses operands of the wrong type.
fn run(code: &str) -> Vec<Number> {
    let mut cells: BTreeMap<String, Number> =
        (1..).map(|n| format!("id{n}")).zip(INITIAL).collect();
    for line in code.lines() {
        let words: Vec<&str> = line.split([' ', ',']).filter(|word| !word.is_empty()).collect();
        let is_float = words[0].ends_with('F') && words[0] != "ITOF";
        let read = |place: usize| {
            let value = match words[place].strip_prefix('#') {
                Some(text) => text.parse().map_or_else(|_| Float(text.parse().unwrap()), Int),
                None => cells[words[place]],
            };
            assert_eq!(matches!(value, Float(_)), is_float, "{line}");
            value
        };
        let binary = |operator| read(2).combined(operator, read(3)).unwrap();
        let result = match words[0].trim_end_matches('F') {
            "LD" | "ST" => read(2),
            "ITO" => Float(read(2).float()),
            "NEG" => read(2).negated(),
            "ADD" => binary('+'),
            "SUB" => binary('-'),
            "MUL" => binary('*'),
            "DIV" => binary('/'),
            _ => panic!("{line}"),
        };
        cells.insert(words[1].to_owned(), result);
    }
    (1..=NAMES.len()).map(|n| cells[&format!("id{n}")]).collect()
}

#[test]
fn register_code_computes_what_direct_evaluation_does() {
    for seed in 0..300 {
        let random = &mut Random::new(seed);
        let (mut source, mut memory) = ("int i, j; float x, y;\n".to_owned(), INITIAL);
        for _ in 0..3 {
            let target = random.below(NAMES.len());
            let (is_int, depth) = (target < 2, random.below(5));
            let (text, value) = expression(random, &memory[..if is_int { 2 } else { 4 }], depth);
            memory[target] = if is_int { value } else { Float(value.float()) };
            source += &format!("{} = {text};\n", NAMES[target]);
        }
        let found = run(&phases(&source).unwrap()["Register code"]);
        // As text, so that NaN equals NaN.
        assert_eq!(format!("{found:?}"), format!("{memory:?}"), "{source}");
    }
}
