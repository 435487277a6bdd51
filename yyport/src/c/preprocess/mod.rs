//! C's preprocessor, on tokens that keep their places. It reads no file.

mod define;
mod directive;
mod macros;

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use yy_common::source::Span;

use self::directive::{generated_source, is_skipping};
use self::macros::{Expander, Macros, STEPS_FOR_A_PROGRAM};
use super::problem::{Outcome, Problem};
use super::token::{Kind, Token, ValueMacroId, invent, join, place_of, tokenise};
use crate::fragment::{File, Fragment, FragmentKind, Fragments, Place, Texts};

#[derive(Default)]
pub struct Preprocessed {
    /// By `FragmentId`.
    pub streams: Vec<Stream>,
    /// By `ValueMacroId`.
    pub values: Vec<ValueMacro>,
    /// What `YYSTYPE` expands to in the actions of each file.
    pub value_types: HashMap<File, Vec<Token>>,
    /// The files in the order in which they were begun.
    pub files: Vec<File>,
    /// Whether one file includes the C that is generated from the other.
    pub is_one_unit: bool,
}

#[derive(Clone, Default)]
pub struct Stream {
    pub tokens: Vec<Token>,
    /// In the order of their places.
    pub asides: Vec<Aside>,
}

/// What stands between tokens: a comment or a directive.
#[derive(Clone)]
pub struct Aside {
    pub kind: AsideKind,
    pub place: Place,
}

#[derive(Clone)]
pub enum AsideKind {
    Comment(String),
    Needless,
    Constant(ValueMacroId),
    Include(File),
    Problem(Problem),
}

pub struct ValueMacro {
    pub name: String,
    pub tokens: Vec<Token>,
}

/// Evaluates the condition of an `#if`. That takes C's typing of expressions, which is a later
/// stage, so the caller supplies it.
pub type Evaluator = fn(&[Token], Place) -> Outcome<i128>;

struct Preprocessor<'a> {
    texts: Texts<'a>,
    fragments: &'a Fragments,
    value_of: Evaluator,
    macros: Macros,
    /// The macros that Bison puts into its header.
    header: Macros,
    is_in_header: bool,
    /// By name and expansion, so that a macro that both files define is one constant.
    value_ids: HashMap<(Rc<str>, Vec<Rc<str>>), ValueMacroId>,
    /// The macros on which constants are built.
    in_values: HashSet<Rc<str>>,
    steps_left: usize,
    done: Preprocessed,
}

pub fn preprocess(texts: Texts, fragments: &Fragments, value_of: Evaluator) -> Preprocessed {
    let streams = vec![Stream::default(); fragments.all.len()];
    let mut preprocessor = Preprocessor {
        texts,
        fragments,
        value_of,
        macros: Macros::new(),
        header: Macros::new(),
        is_in_header: false,
        value_ids: HashMap::new(),
        in_values: HashSet::new(),
        steps_left: STEPS_FOR_A_PROGRAM,
        done: Preprocessed { streams, ..Preprocessed::default() },
    };
    let includes_grammar = texts.scanner.lines().any(|line| {
        let name =
            line.trim_start().strip_prefix('#').and_then(|it| it.split(['"', '<', '>']).nth(1));
        name.and_then(generated_source) == Some(File::Grammar)
    });
    let mut files = [File::Grammar, File::Scanner];
    files.rotate_left(usize::from(includes_grammar));
    for file in files {
        preprocessor.macros.clear();
        preprocessor.predefine(Place { file, span: Span::default() });
        preprocessor.file(file);
    }
    preprocessor.done
}

impl Preprocessor<'_> {
    fn file(&mut self, file: File) {
        if self.done.files.contains(&file) {
            return;
        }
        self.done.files.push(file);
        if let Some(place) = self.fragments.value_type.filter(|_| file == File::Grammar) {
            self.define_plain("YYSTYPE", tokenise(self.texts.at(place), place));
            self.header.insert("YYSTYPE".into(), self.macros["YYSTYPE"].clone());
        }
        let all = self.fragments.all.iter().enumerate();
        for (index, fragment) in all.filter(|(_, fragment)| fragment.place.file == file) {
            if !matches!(fragment.kind, FragmentKind::Items | FragmentKind::Union) {
                self.note_value_type(file);
            }
            let before = &self.texts.of(file)[..fragment.place.span.start];
            let before = before.trim_end().trim_end_matches('{').trim_end();
            self.is_in_header = before.ends_with("requires") || before.ends_with("provides");
            self.done.streams[index] = self.fragment(fragment);
        }
        self.note_value_type(file);
    }

    fn note_value_type(&mut self, file: File) {
        if !self.done.value_types.contains_key(&file) {
            let tokens = self.expand(&invent("YYSTYPE", Place { file, span: Span::default() }));
            self.done.value_types.insert(file, tokens);
        }
    }

    fn fragment(&mut self, fragment: &Fragment) -> Stream {
        let (comments, tokens): (Vec<_>, Vec<_>) =
            tokenise(self.texts.at(fragment.place), fragment.place)
                .into_iter()
                .partition(|token| token.kind == Kind::Comment);
        let comment =
            |it: Token| Aside { kind: AsideKind::Comment(it.text.to_string()), place: it.place };
        let mut stream =
            Stream { tokens: Vec::new(), asides: comments.into_iter().map(comment).collect() };
        let (mut open, mut braces) = (Vec::new(), 0);
        let mut rest = &tokens[..];
        while let Some(first) = rest.first() {
            let is_directive = first.is("#") && first.starts_line;
            let continues = |it: &&Token| !(it.starts_line && (is_directive || it.is("#")));
            let run;
            (run, rest) = rest.split_at(1 + rest[1..].iter().take_while(continues).count());
            let place = place_of(run).unwrap_or(first.place);
            if is_directive {
                let is_item = braces <= 0 && matches!(fragment.kind, FragmentKind::Items);
                let kind = self.directive(&run[1..], place, &mut open, is_item);
                stream.asides.push(Aside { kind: kind.unwrap_or_else(AsideKind::Problem), place });
            } else if is_skipping(&open) {
                stream.asides.push(Aside { kind: AsideKind::Needless, place });
            } else {
                braces +=
                    run.iter().map(|it| i32::from(it.is("{")) - i32::from(it.is("}"))).sum::<i32>();
                stream.tokens.extend(self.expand(run));
            }
        }
        if let Some(outermost) = open.first() {
            let kind =
                AsideKind::Problem(Problem::invalid("`#if` has no `#endif` in this piece of code"));
            stream
                .asides
                .push(Aside { kind, place: join(outermost.place, tokens[tokens.len() - 1].place) });
        }
        stream.asides.sort_by_key(|aside| aside.place.span.start);
        stream
    }

    /// Also makes a call of `BEGIN NAME`, and strings of constants that stand beside a string.
    fn expand(&mut self, tokens: &[Token]) -> Vec<Token> {
        let tokens = Expander::new(&self.macros, true, &mut self.steps_left).expand(tokens);
        let string = |token: Option<&Token>| self.string_of(token?);
        let mut all = Vec::new();
        for (at, token) in tokens.iter().enumerate() {
            let before = at.checked_sub(1).map(|at| &tokens[at]);
            let follows_begin =
                before.is_some_and(|it| it.is("BEGIN") && it.place.file == File::Scanner);
            let is_beside_string = string(before).or(string(tokens.get(at + 1))).is_some();
            if follows_begin && token.kind != Kind::Punctuation {
                all.extend(
                    [invent("(", token.place), vec![token.clone()], invent(")", token.place)]
                        .concat(),
                );
            } else if let Some(text) = self.string_of(token).filter(|_| is_beside_string) {
                all.push(Token { kind: Kind::String, text, ..token.clone() });
            } else {
                all.push(token.clone());
            }
        }
        all
    }

    fn string_of<'t>(&'t self, mut token: &'t Token) -> Option<Rc<str>> {
        while let Kind::ValueMacro(id) = token.kind {
            let [only] = &self.done.values[id.index()].tokens[..] else { return None };
            token = only;
        }
        (token.kind == Kind::String).then(|| token.text.clone())
    }
}
