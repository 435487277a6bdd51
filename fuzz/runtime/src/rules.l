/* One rule for each way in which a scanner is built. `model/rules.rs` has the same ones. */
%{
use crate::case::Step;
use crate::event::Event;
%}
%token-type u8
%field script: std::collections::VecDeque<Step>
%field events: Vec<Event>
%x INNER
WIDE [α-ω€😀]

%helper fn act(&mut self) {
    while let Some(step) = self.script.pop_front() {
        match step {
            Step::Finish => break,
            Step::Less(length) => yyless(length),
            Step::More => yymore(),
            Step::Unput(c) => unput(c),
            Step::Input => {
                let unit = input();
                self.events.push(Event::Input(unit.map(char::from)));
            }
            Step::Line => self.events.push(Event::Line(yylineno)),
            Step::Reject => {}
        }
    }
}
%%
^"#".*                      { self.act(); return 1; }
if                          return 2;
int                         return 3;
(?i:select)                 return 4;
sixteen_bytes_16            return 5;
longer_than_sixteen_bytes   return 6;
[A-Za-z_][A-Za-z0-9_]*      { self.act(); return 7; }
[0-9]+/".."                 { self.act(); return 8; }
[0-9]+"."[0-9]+             { self.act(); return 9; }
[0-9]+                      { self.act(); return 10; }
"<"+/"="+">"                { self.act(); return 11; }
\"[^"]*\"                   { self.act(); return 12; }
"-"+">"                     { self.act(); return 13; }
"-"                         return 14;
{WIDE}+                     { self.act(); return 15; }
";"$                        { self.act(); return 16; }
[!$&(*,:?@^|~]+             { self.act(); return 17; }
[ \t]+                      ;
\n                          { self.act(); return 19; }
"{"                         BEGIN(INNER);
<INNER>[^}\n]+              { self.act(); return 21; }
<INNER>"}"                  BEGIN(INITIAL);
