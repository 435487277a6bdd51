/* Removes comments and expands `#define NAME text`. Every line keeps its number. */
%{
use std::collections::HashMap;

/// Macros that double one another grow exponentially.
const LONGEST_MACRO: usize = 10_000;
%}

%field output: String
%field macros: HashMap<String, String>
%field defining: Option<String>
%s BODY

name    [A-Za-z_][A-Za-z0-9_]*
define  [ \t]*"#"[ \t]*"define"[ \t]+

%%
^{define}{name}     { self.define(yytext); BEGIN(BODY); }
^{define}{name}"("  Err("a macro takes no parameters; put a blank before the `(`")?;
"#"                 Err("the only directive is `#define NAME text`, on a line of its own")?;
"//".*              ;
"/*"([^*]|"*"+[^*/])*"*"+"/"  {
                        self.write(" ")?;
                        self.output.extend(yytext.matches('\n'));
                    }
"/*"                Err("this comment is never closed; end it with `*/`")?;
{name}              {
                        let body = self.macros.get(yytext).cloned();
                        self.write(body.as_deref().map_or(yytext, str::trim))?;
                    }
<BODY>\n            { self.defining = None; self.output.push('\n'); BEGIN(INITIAL); }
[0-9][A-Za-z0-9_.]* |
.|\n                self.write(yytext)?;
%%

impl Fields {
    fn define(&mut self, directive: &str) {
        let name = directive.split_whitespace().last().unwrap_or_default();
        self.macros.insert(name.to_owned(), String::new());
        self.defining = Some(name.to_owned());
    }

    /// Inside a `#define` the text goes to the macro, so its body may use earlier macros.
    fn write(&mut self, text: &str) -> Result<(), String> {
        match self.defining.as_ref().and_then(|name| self.macros.get_mut(name)) {
            Some(body) if body.len() + text.len() > LONGEST_MACRO => {
                return Err(format!("this macro is longer than {LONGEST_MACRO} bytes"));
            }
            Some(body) => body.push_str(text),
            None => self.output.push_str(text),
        }
        Ok(())
    }
}

pub fn preprocess(source: &str) -> Result<String, String> {
    let mut lexer = Lexer::new(source);
    lexer.run().map_err(|error| error.to_string())?;
    Ok(std::mem::take(&mut lexer.fields.output))
}
