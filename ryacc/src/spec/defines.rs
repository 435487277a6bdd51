//! `%define` and `-D`: reads the settings, and turns them into options.

use std::ops::RangeInclusive;

use yy_common::diagnostic::Diagnostic;
use yy_common::source::Span;
use yy_common::stack::Depth;

use super::directives::{RENAMED_VARIABLES, Support, VARIABLES, Variable, find};
use super::lexer::Kind;
use super::reader::{Reader, inside};
use super::syntax::TypeText;
use super::{DefaultReduction, Method, Overrides, Recovery, normalise_type};

pub struct Setting {
    name: String,
    /// Without braces or quotes.
    value: String,
    /// The value, or else the name. It is empty for a setting from the command line.
    span: Span,
}

impl Setting {
    fn new(name: &str, value: &str, span: Span) -> Self {
        let name = find(RENAMED_VARIABLES, name).unwrap_or(name).to_owned();
        Self { name, value: value.trim().to_owned(), span }
    }

    fn error(&self, message: String) -> Diagnostic {
        let fault = Diagnostic::error(self.span, message);
        if self.span.is_empty() { fault.note("it is set by `-D`, not in the file") } else { fault }
    }

    fn one_of<T: Copy>(&self, values: &[(&str, T)]) -> Result<T, String> {
        find(values, &self.value).ok_or_else(|| {
            let names = values.iter().map(|(name, _)| *name).filter(|name| !name.is_empty());
            format!("its values are {}", names.collect::<Vec<_>>().join(", "))
        })
    }

    fn flag(&self) -> Result<bool, String> {
        self.one_of(&[("", true), ("true", true), ("false", false)])
    }

    fn limit(&self) -> Result<usize, String> {
        self.number(1..=u32::MAX as usize)
    }

    fn number(&self, range: RangeInclusive<usize>) -> Result<usize, String> {
        let number = self.value.replace('_', "").parse().ok().filter(|n| range.contains(n));
        number.ok_or_else(|| format!("give it a number from {} to {}", range.start(), range.end()))
    }
}

impl Reader<'_> {
    pub fn define(&mut self) {
        let name = self.take(&Kind::Identifier).map(|span| (self.source.slice(span).into(), span));
        let Some((name, name_span)) = name.or_else(|| self.take_string()) else {
            self.expected("the name of a variable", "write `%define name value`");
            return self.skip_to_next_entry();
        };
        let (value, span) = match self.kind().clone() {
            Kind::Code => {
                let span = inside(self.advance(), 1);
                (self.source.slice(span).to_owned(), self.source.trim(span))
            }
            Kind::String(text) => (text, self.advance()),
            Kind::Identifier | Kind::Number(_) if !self.at_rule_head() => {
                (self.source.slice(self.span()).to_owned(), self.advance())
            }
            _ => (String::new(), name_span),
        };
        let setting = Setting::new(&name, &value, if span.is_empty() { name_span } else { span });
        let is_true = |setting: &Setting| setting.flag() == Ok(true);
        let place = *self.first_settings.entry(setting.name.clone()).or_insert(self.settings.len());
        if let Some(first) = self.settings.get(place)
            && first.value != setting.value
            && !(is_true(first) && is_true(&setting))
        {
            let fault = setting.error(format!("`{name}` is defined twice"));
            self.diagnostics.push(fault.also(first.span, "first here").help("remove one"));
        }
        self.settings.push(setting);
    }

    pub fn imply(&mut self, variable: &str, value: &str, span: Span) {
        let setting = Setting::new(variable, value, span);
        self.first_settings.entry(setting.name.clone()).or_insert(self.settings.len());
        self.settings.push(setting);
    }

    pub fn apply_settings(&mut self, overrides: &Overrides) {
        let mut settings = std::mem::take(&mut self.settings);
        for definition in &overrides.definitions {
            let value = &definition.value;
            let bare = [("{", "}"), ("\"", "\"")]
                .iter()
                .find_map(|(open, close)| value.strip_prefix(open)?.strip_suffix(close));
            let setting = Setting::new(&definition.name, bare.unwrap_or(value), Span::at(0));
            settings.retain(|earlier| earlier.name != setting.name);
            settings.push(setting);
        }
        if let Some(method) = overrides.method {
            settings.retain(|setting| setting.name != "lr.type");
            self.spec.options.method = method;
        }
        settings.iter().for_each(|setting| self.apply(setting));
        if self.spec.options.push
            && self.spec.options.method == Method::Ll1
            && let Some(setting) = settings.iter().find(|setting| setting.name == "api.push-pull")
        {
            let fault = setting.error("an `ll1` parser cannot be fed one token at a time".into());
            let fault =
                fault.note("recursive descent keeps its place in calls, which cannot pause");
            self.spec.refusals.push(fault.help("remove `api.push-pull`, or use `--method lalr`"));
        }
        self.settle_recovery(&settings);
        // As in Bison: a canonical parser is to find an error before it makes any reduction.
        if self.spec.options.method == Method::Lr1
            && !settings.iter().any(|setting| setting.name == "lr.default-reduction")
        {
            self.spec.options.default_reduction = DefaultReduction::Accepting;
        }
    }

    fn settle_recovery(&mut self, settings: &[Setting]) {
        let named = |name| settings.iter().find(|setting| setting.name == name);
        let options = &mut self.spec.options;
        let Some(repair) = named("parse.recovery").filter(|_| options.recovery == Recovery::Repair)
        else {
            return;
        };
        // A reduction on a faulty token cannot be undone, and may rule the best repair out.
        if named("lr.default-reduction").is_none() {
            options.default_reduction = DefaultReduction::Consistent;
        }
        if options.method == Method::Ll1 {
            let fault = repair.error("an `ll1` parser cannot repair its input".to_owned());
            let fault = fault.note("repair tries edits on a stack of LR states, which it lacks");
            self.spec.refusals.push(fault.help("remove `parse.recovery`, or use `--method lalr`"));
        }
    }

    fn apply(&mut self, setting: &Setting) {
        let name = &setting.name;
        match find(VARIABLES, name) {
            Some(Support::CarriedOut(variable)) => {
                if let Err(help) = self.set(variable, setting) {
                    let fault = setting.error(format!("`{name}` cannot be `{}`", setting.value));
                    self.diagnostics.push(fault.help(help));
                }
            }
            Some(Support::NoEffect(_)) => {}
            Some(Support::Refused(way_out)) => self.refuse_setting(setting, way_out),
            None => {
                let fault = setting.error(format!("unknown `%define` variable `{name}`"));
                let known = VARIABLES.iter().map(|&(name, _)| name);
                self.diagnostics.push(fault.suggest(name, known, "remove it"));
            }
        }
    }

    fn refuse_setting(&mut self, setting: &Setting, way_out: &str) {
        let definition = format!("%define {} {}", setting.name, setting.value);
        self.refuse(setting.span, &format!("`{}`", definition.trim_end()), way_out);
    }

    /// The error is the help to give.
    fn set(&mut self, variable: Variable, setting: &Setting) -> Result<(), String> {
        let options = &mut self.spec.options;
        match variable {
            Variable::Locations => options.locations = setting.flag()?,
            Variable::Trace => options.trace = setting.flag()?,
            Variable::KeepUnreachableStates => options.keep_unreachable_states = setting.flag()?,
            Variable::StateLimit => options.state_limit = setting.limit()?,
            Variable::ExpansionLimit => options.expansion_limit = setting.limit()?,
            Variable::RuleLimit => options.rule_limit = setting.limit()?,
            Variable::InlineLimit => options.inline_limit = setting.limit()?,
            Variable::ReportLimit => options.report_limit = setting.limit()?,
            Variable::DepthLimit => options.depth_limit = setting.limit()?,
            Variable::NestingLimit => options.depth.nesting = setting.number(1..=Depth::CEILING)?,
            Variable::ExpressionLimit => {
                options.depth.expression = setting.number(1..=Depth::CEILING)?
            }
            Variable::Recovery => {
                let ways = [("error-rules", Recovery::ErrorRules), ("repair", Recovery::Repair)];
                options.recovery = setting.one_of(&ways)?;
            }
            Variable::RepairLookahead => options.repair_lookahead = Some(setting.number(4..=1000)?),
            Variable::DefaultReduction => {
                options.default_reduction = setting.one_of(&[
                    ("most", DefaultReduction::Most),
                    ("consistent", DefaultReduction::Consistent),
                    ("accepting", DefaultReduction::Accepting),
                ])?;
            }
            Variable::Method => {
                let mut methods: Vec<_> = Method::ALL.iter().map(|&m| (m.name(), m)).collect();
                methods.push(("canonical-lr", Method::Lr1));
                options.method = setting.one_of(&methods)?;
            }
            Variable::PushPull => {
                options.push =
                    setting.one_of(&[("pull", false), ("push", true), ("both", true)])?;
            }
            Variable::ErrorStyle => {
                let styles =
                    [("simple", false), ("detailed", false), ("verbose", false), ("custom", true)];
                if setting.one_of(&styles)? {
                    self.refuse_setting(setting, "remove it, and word the message in `fn yyerror`");
                }
            }
            Variable::ValueType => match setting.value.as_str() {
                "" => return Err("write `%define api.value.type {Type}`".to_owned()),
                // These say that tags are types or `%union` members, and both always work.
                "union" | "union-directive" | "variant" => {}
                text => {
                    let ty =
                        TypeText { text: normalise_type(text), span: setting.span, composed: None };
                    self.spec.syntax.default_type = Some(ty);
                }
            },
        }
        Ok(())
    }
}
