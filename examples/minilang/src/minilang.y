%{
use bumpalo::Bump;

use crate::tree::{Block, Expr, ExprKind, Function, Operator, Statement};
%}

%scanner "minilang.l"
%generics <'arena>
%parse-param { arena: &'arena Bump }
%define parse.recovery repair

%token <&'arena str> NAME "name" STRING "string"
%token <i64> NUMBER "number"
%token NEWLINE "end of line" INDENT "indentation" DEDENT "end of block"
%token <&'arena str> IN "in" TO "to"

/* These two are keywords only in the head of a `for`. Elsewhere their value is the name's. */
%fallback NAME IN TO

%type <Block<'arena>> program block otherwise
%type <Statement<'arena>> statement
%type <&'arena Expr<'arena>> expr
%type <Operator> operator
%inline operator

%left "or"
%left "and"
%precedence "not"
%nonassoc "==" "!=" '<' "<=" '>' ">="
%left '+' '-'
%left '*' '/' '%'
%precedence NEGATION

%rule arguments(X) <&'arena [X]>: '(' separated_list(',', X) ')' { self.slice($2) } ;

%%
program   : statement*                             { self.slice($1) }
          ;
block     : ':' NEWLINE INDENT statement+ DEDENT   { self.slice($4) }
          ;
statement : NAME '=' expr NEWLINE                  { Statement::Assign($NAME, $expr) }
          | expr NEWLINE                           { Statement::Evaluate($expr) }
          | "print" arguments(expr) NEWLINE        { Statement::Print($2) }
          | "return" expr? NEWLINE                 { Statement::Return($2) }
          | "if" expr block otherwise              { Statement::If($expr, $block, $otherwise) }
          | "while" expr block                     { Statement::While($expr, $block) }
          | "for" NAME "in" expr[first] "to" expr[last] block
                                                   { Statement::For($NAME, $first, $last, $block) }
          | "fn" NAME arguments(NAME) block
            { Statement::Define($2, Function { parameters: $3, body: $block }) }
          ;
otherwise : %empty                                 { &[] }
          | "else" block                           { $block }
          | "elif" expr block otherwise[rest]      { self.slice(vec![Statement::If($expr, $block, $rest)]) }
          ;
expr      : NUMBER                                 { self.expr(@$, ExprKind::Number($1)) }
          | STRING                                 { self.expr(@$, ExprKind::Text($1)) }
          | "true"                                 { self.expr(@$, ExprKind::Truth(true)) }
          | "false"                                { self.expr(@$, ExprKind::Truth(false)) }
          | NAME                                   { self.expr(@$, ExprKind::Variable($1)) }
          | NAME arguments(expr)                   { self.expr(@$, ExprKind::Call($1, $2)) }
          | expr operator expr                     { self.expr(@$, ExprKind::Binary($1, $2, $3)) }
          | "not" expr                             { self.expr(@$, ExprKind::Not($2)) }
          | '-' expr %prec NEGATION                { self.expr(@$, ExprKind::Negate($2)) }
          | '(' expr ')'                           { $2 }
          ;
operator  : "or"  { Operator::Or }       | "and" { Operator::And }
          | "=="  { Operator::Equal }    | "!="  { Operator::Unequal }
          | '<'   { Operator::Less }     | "<="  { Operator::AtMost }
          | '>'   { Operator::Greater }  | ">="  { Operator::AtLeast }
          | '+'   { Operator::Add }      | '-'   { Operator::Subtract }
          | '*'   { Operator::Multiply } | '/'   { Operator::Divide }
          | '%'   { Operator::Remainder }
          ;
%%
impl<'arena> Fields<'arena> {
    fn expr(&self, span: Span, kind: ExprKind<'arena>) -> &'arena Expr<'arena> {
        self.arena.alloc(Expr { span, kind })
    }

    fn slice<T>(&self, items: Vec<T>) -> &'arena [T] {
        self.arena.alloc_slice_fill_iter(items)
    }
}
