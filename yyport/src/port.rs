//! Takes a program through the stages.

use std::rc::Rc;

use yy_common::code::foreign::written_in_rust;
use yy_common::diagnostic::{Diagnostic, Diagnostics, Severity};
use yy_common::fault::Fault;
use yy_common::files::Input;
use yy_common::report::Report;
use yy_common::source::Span;

use crate::assemble::{Assembled, assemble};
use crate::c::tree::{Code, ItemKind, Program};
use crate::fragment::{File, Texts};
use crate::gap::Gap;
use crate::rust::{self, Translator, classic};
use crate::split::{Split, split};
use crate::{c, plan};

/// At least one of the two.
pub struct Files {
    pub scanner: Option<Input>,
    pub grammar: Option<Input>,
}

impl Files {
    fn get_mut(&mut self, file: File) -> Option<&mut Input> {
        match file {
            File::Scanner => self.scanner.as_mut(),
            File::Grammar => self.grammar.as_mut(),
        }
    }

    fn report_in(&mut self, file: File, diagnostic: Diagnostic) {
        self.get_mut(file).into_iter().for_each(|input| input.diagnostics.push(diagnostic.clone()));
    }

    /// Mends what typesetting did, and gives the remarks on it, since the port will not have them.
    pub fn mend(&mut self) -> Report {
        self.scanner.iter_mut().for_each(|input| rlex::spec::mend(input, &Default::default()));
        self.grammar.iter_mut().for_each(ryacc::slips::mend);
        self.inputs().into()
    }

    pub fn inputs(&self) -> Vec<Input> {
        self.scanner.iter().chain(&self.grammar).cloned().collect()
    }

    /// Warnings about patterns and rules wait until the port is run, where they can be acted on.
    pub fn errors(&self) -> Report {
        let mut inputs = self.inputs();
        for input in &mut inputs {
            let found = std::mem::replace(&mut input.diagnostics, Diagnostics::new()).into_sorted();
            input.diagnostics.extend(found.into_iter().filter(|it| it.severity == Severity::Error));
        }
        inputs.into()
    }
}

/// The gaps go to the files' diagnostics. It fails if there is nothing worth writing.
pub fn port(files: &mut Files) -> Result<Assembled, Report> {
    let split = split(files.scanner.as_mut(), files.grammar.as_mut());
    let Some(split) = split.filter(|_| !files.errors().has_errors()) else {
        return Err(files.errors());
    };
    refuse_rust(files, &split)?;
    let text = |input: &Option<Input>| {
        input.as_ref().map_or(String::new(), |it| it.source.text().to_owned())
    };
    let (scanner, grammar) = (text(&files.scanner), text(&files.grammar));
    let texts = Texts { scanner: &scanner, grammar: &grammar };
    let mut fragments = split.fragments.clone();
    let mut program = c::read(texts, &fragments);
    refuse_half(files, &split, &program)?;
    let plan = plan::make(&mut program, &mut fragments, &split);
    rust::prepare(&mut program, &fragments);
    let mut translator = Translator::new(&program, &fragments, [texts.scanner, texts.grammar]);
    translator.classic = classic::State::new(Rc::new(plan));
    let scanner_name = files.scanner.as_ref().map_or("", |input| input.source.file_name());
    let assembled = assemble(&mut translator, &split, texts, scanner_name);
    for Gap { place, reason, hint } in translator.gaps {
        files.report_in(place.file, Diagnostic::error(place.span, reason).help(hint));
    }
    Ok(assembled)
}

fn refuse_rust(files: &mut Files, split: &Split) -> Result<(), Report> {
    let declared = [
        split.scanner.as_ref().and_then(|it| {
            let spec = it.spec();
            spec.fields
                .first()
                .map(|field| field.name)
                .or(spec.token_type)
                .or(spec.helpers.first().copied())
        }),
        split.grammar.as_ref().and_then(|it| {
            let spec = it.spec();
            spec.fields
                .first()
                .map(|field| field.name)
                .or(spec.scanner.as_ref().map(|named| named.span))
        }),
    ];
    for (file, command) in [(File::Scanner, "rlex"), (File::Grammar, "ryacc")] {
        let Some(input) = files.get_mut(file) else { continue };
        let places = split.fragments.all.iter().map(|fragment| fragment.place);
        let code = places.filter(|place| place.file == file).map(|place| place.span);
        if let Some(sign) = declared[file as usize].or_else(|| written_in_rust(&input.source, code))
        {
            let help = format!(
                "there is nothing to port: `{command} run {}` runs it",
                input.source.name()
            );
            input
                .diagnostics
                .push(Diagnostic::error(sign, "the code in this file is Rust already").help(help));
            return Err(files.errors());
        }
    }
    Ok(())
}

/// One file of a pair is no program.
fn refuse_half(files: &mut Files, split: &Split, program: &Program) -> Result<(), Report> {
    let own_lexer = program.functions.iter().find(|function| function.name == "yylex");
    let partner = |input: &Input, endings: [&str; 2]| {
        let found = endings
            .map(|ending| input.path.with_extension(ending))
            .into_iter()
            .find(|path| path.exists());
        let other =
            found.map_or_else(|| format!("FILE.{}", endings[0]), |path| path.display().to_string());
        format!("give both: `yyport {} {other} -o DIR`", input.source.name())
    };
    let (file, diagnostic) = match (&files.scanner, &files.grammar, own_lexer) {
        (Some(_), _, Some(function)) => {
            let error = Diagnostic::error(
                function.place.span,
                "there is a scanner, and a `yylex` of your own too",
            );
            (function.place.file, error.help("remove this function, or leave the scanner out"))
        }
        (None, Some(grammar), None) if !has_unread_lexer(program, grammar) => {
            let message =
                format!("`{}` has no `yylex`, and so needs its scanner", grammar.source.name());
            return Err(Fault::new(message).help(partner(grammar, ["l", "lex"])).into());
        }
        (Some(scanner), None, _) => {
            let Some(sign) = sign_of_grammar(scanner, split) else { return Ok(()) };
            let error = Diagnostic::error(sign, "this scanner needs its grammar");
            (File::Scanner, error.help(partner(scanner, ["y", "yacc"])))
        }
        _ => return Ok(()),
    };
    files.report_in(file, diagnostic);
    Err(files.errors())
}

/// An `#include` of the header that yacc writes.
fn sign_of_grammar(scanner: &Input, split: &Split) -> Option<Span> {
    let text = scanner.source.text();
    let code = split
        .fragments
        .all
        .iter()
        .flat_map(|fragment| yy_common::code::tokens::tokens(text, fragment.place.span));
    code.map(|token| token.span).find(|span| {
        let word = &text[span.range()];
        ["tab.h\"", "tab.c\""].iter().any(|ending| word.ends_with(ending)) || word == "yyparse"
    })
}

/// Whether a gap holds the whole of a `yylex`.
fn has_unread_lexer(program: &Program, grammar: &Input) -> bool {
    let items = program
        .code
        .iter()
        .flat_map(|code| if let Code::Items(items) = code { &items[..] } else { &[] });
    let mut gaps = items.filter(|item| matches!(item.kind, ItemKind::Gap(_)));
    gaps.any(|gap| {
        grammar
            .source
            .slice(gap.place.span)
            .split_once('{')
            .is_some_and(|(head, _)| head.contains("yylex"))
    })
}
