//! `#define` and `#undef`.

use std::rc::Rc;

use super::macros::{Expander, Macro};
use super::{AsideKind, Preprocessor, ValueMacro};
use crate::c::problem::{Outcome, Problem};
use crate::c::token::{Kind, Token, ValueMacroId, closing, invent};
use crate::fragment::{File, Place};

/// What gcc and the standard headers define, on 64-bit Linux.
const PREDEFINED: &str = "__STDC__=1 __STDC_VERSION__=201710L __GNUC__=12 __linux__=1 __unix__=1 \
    __x86_64__=1 FLEX_SCANNER=1 YYBISON=1 NULL=NULL EOF=EOF EXIT_SUCCESS=0 EXIT_FAILURE=1 \
    BUFSIZ=8192 FILENAME_MAX=4096 PATH_MAX=4096 RAND_MAX=2147483647 SEEK_SET=0 SEEK_CUR=1 \
    SEEK_END=2 CHAR_BIT=8 CHAR_MIN=(-128) CHAR_MAX=127 UCHAR_MAX=255 SHRT_MIN=(-32768) \
    SHRT_MAX=32767 USHRT_MAX=65535 INT_MIN=(-2147483647-1) INT_MAX=2147483647 \
    UINT_MAX=4294967295U LONG_MIN=(-9223372036854775807L-1) LONG_MAX=9223372036854775807L \
    ULONG_MAX=18446744073709551615UL LLONG_MIN=LONG_MIN LLONG_MAX=LONG_MAX SIZE_MAX=ULONG_MAX \
    FLT_MAX=3.40282347e38F FLT_MIN=1.17549435e-38F FLT_EPSILON=1.19209290e-7F \
    DBL_MAX=1.7976931348623157e308 DBL_MIN=2.2250738585072014e-308 \
    DBL_EPSILON=2.220446049250313e-16 M_PI=3.141592653589793 M_PI_2=1.5707963267948966 \
    M_PI_4=0.7853981633974483 M_E=2.718281828459045 M_SQRT2=1.4142135623730951 \
    M_LN2=0.6931471805599453 M_LN10=2.302585092994046";

/// Settings of flex and Bison that do not show in what a program prints, and the value type.
const HARMLESS: &str = "YYSTYPE YYSTYPE_IS_DECLARED YYSTYPE_IS_TRIVIAL YYDEBUG YYERROR_VERBOSE \
    YYMAXDEPTH YYINITDEPTH YYLMAX YY_BUF_SIZE YY_READ_BUF_SIZE YY_NO_INPUT YY_NO_UNPUT \
    YY_NO_UNISTD_H YY_SKIP_YYWRAP YY_NEVER_INTERACTIVE YY_ALWAYS_INTERACTIVE";

/// The longest expansion that stays a named constant.
const MAX_VALUE_TOKENS: usize = 100;

impl Preprocessor<'_> {
    pub(super) fn predefine(&mut self, place: Place) {
        for (name, body) in PREDEFINED.split(' ').filter_map(|entry| entry.split_once('=')) {
            self.define_plain(name, invent(body, place));
        }
    }

    pub(super) fn define_plain(&mut self, name: &str, body: Vec<Token>) {
        self.macros.insert(name.into(), Rc::new(Macro { parameters: None, body, value: None }));
    }

    /// Only a macro that `is_item` has a place where a constant could be defined.
    pub(super) fn define(&mut self, tokens: &[Token], is_item: bool) -> Outcome<AsideKind> {
        let Some((name, mut body)) = tokens.split_first().filter(|(name, _)| name.is_name()) else {
            return Err(Problem::invalid("`#define` needs a name"));
        };
        let mut parameters = None;
        if body.first().is_some_and(|it| it.is("(") && it.place.span.start == name.place.span.end) {
            let end = closing(body, "(", ")")
                .ok_or_else(|| Problem::invalid("the macro's parameters are not closed"))?;
            let named =
                |it: &Token| if it.is("...") { "__VA_ARGS__".into() } else { it.text.clone() };
            parameters = Some(body[1..end].iter().filter(|it| !it.is(",")).map(named).collect());
            body = &body[end + 1..];
        }
        let is_of_generator = name.text.starts_with("YY")
            || name.is_any("yywrap yylex yyparse yyerror yyterminate yylval yytext yyin yyout")
            || name.place.file == File::Scanner && name.is("ECHO");
        if is_of_generator && !name.is_any(HARMLESS) {
            return generator_setting(name, body);
        }
        self.undefine(name);
        let may_stay = is_item && parameters.is_none() && !is_of_generator;
        let may_stay = may_stay && !name.is_any("NULL EOF true false");
        let value = if may_stay { self.value_macro(name, body) } else { None };
        let new = Rc::new(Macro { parameters, body: body.to_vec(), value });
        if self.is_in_header {
            self.header.insert(name.text.clone(), new.clone());
        }
        self.macros.insert(name.text.clone(), new);
        Ok(value.map_or(AsideKind::Needless, AsideKind::Constant))
    }

    /// A constant that was built on the macro would keep its old value, so it is expanded from now on.
    pub(super) fn undefine(&mut self, name: &Token) {
        if self.macros.remove(&name.text).is_some() && self.in_values.remove(&name.text) {
            let is_built = |it: &&mut Rc<Macro>| it.body.iter().any(Token::is_name);
            for built in self.macros.values_mut().filter(|it| it.value.is_some()).filter(is_built) {
                Rc::make_mut(built).value = None;
            }
        }
    }

    /// A body is a value if it is made of literals, and means the same beside any operator.
    fn value_macro(&mut self, name: &Token, body: &[Token]) -> Option<ValueMacroId> {
        let is_closed = match body {
            [_] => true,
            [sign, _] => sign.is_any("- + ~"),
            _ => closing(body, "(", ")")? + 1 == body.len(),
        };
        let is_literal =
            |it: &Token| matches!(it.kind, Kind::Number | Kind::Character | Kind::String);
        let is_operator = |it: &Token| it.is_any("( ) + - * / % << >> & | ^ ~");
        let is_value = |it: &Token| self.macros.get(&it.text).is_some_and(|it| it.value.is_some());
        if !is_closed || !body.iter().all(|it| is_literal(it) || is_operator(it) || is_value(it)) {
            return None;
        }
        let whole = Expander::new(&self.macros, false, &mut self.steps_left).expand(body);
        if whole.len() > MAX_VALUE_TOKENS || !whole.iter().any(is_literal) {
            return None;
        }
        self.in_values.extend(body.iter().filter(|it| it.is_name()).map(|it| it.text.clone()));
        let tokens = self.expand(body);
        let spelling: Vec<_> = whole.into_iter().map(|token| token.text).collect();
        let next = ValueMacroId::new(self.done.values.len());
        let id = *self.value_ids.entry((name.text.clone(), spelling)).or_insert(next);
        if id == next {
            self.done.values.push(ValueMacro { name: name.text.to_string(), tokens });
        }
        Some(id)
    }
}

/// A macro that flex or Bison reads is needless only where it repeats their default.
fn generator_setting(name: &Token, body: &[Token]) -> Outcome<AsideKind> {
    let body: String = body.iter().map(|token| &*token.text).collect();
    let hint = match (&*name.text, body.trim_start_matches("extern").trim_start_matches("\"C\"")) {
        ("yywrap", "1" | "(1)") | ("YY_DECL", "intyylex()" | "intyylex(void)") => {
            return Ok(AsideKind::Needless);
        }
        ("YY_USER_ACTION", _) => "do it in the actions; rlex counts lines and columns by itself",
        ("YY_INPUT", _) => "give the scanner its input as a string or a reader",
        ("YY_DECL", _) => "keep what `yylex` took as parameters in a `%field`",
        ("YY_USER_INIT", _) => "do it in `main`, before scanning",
        ("ECHO", _) => "write the code in the actions, and in a last rule for `.|\\n`",
        _ => "remove the macro, and write out in C what it did",
    };
    Err(Problem::new(format!("defining `{}` changes the generated code", name.text), hint))
}
