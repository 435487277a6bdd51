/* Declarations and assignments, with `;` between them. */
%{
use crate::symbols::{Id, Symbols};
use crate::tree::{Expr, Statement};
use crate::value::{Operator, Type, Unary, Value};
%}

%scanner "program.l"

%token <Id> ID "name"
%token <Value> NUMBER "number"
%token INT "int" FLOAT "float"
%type <Vec<Statement>> program statements
%type <Statement> statement
%type <Type> type
%type <Vec<Id>> names
%type <Expr> expr

%left '+' '-'
%left '*' '/'
%precedence NEG

%%
program    : statements
           | statements ';'
           ;

statements : statement                  { vec![$1] }
           | statements ';' statement   { $$.push($3); }
           ;

statement  : ID '=' expr                { Statement::Assign($1, $3) }
           | type names                 { Statement::Declare($1, $2) }
           ;

names      : ID                         { vec![$1] }
           | names ',' ID               { $$.push($3); }
           ;

type       : INT                        { Type::Int }
           | FLOAT                      { Type::Float }
           ;

expr       : ID                         { Expr::Name($1) }
           | NUMBER                     { Expr::Number($1) }
           | expr '+' expr              { Expr::binary(Operator::Add, $1, $3) }
           | expr '-' expr              { Expr::binary(Operator::Subtract, $1, $3) }
           | expr '*' expr              { Expr::binary(Operator::Multiply, $1, $3) }
           | expr '/' expr              { Expr::binary(Operator::Divide, $1, $3) }
           | '-' expr %prec NEG         { Expr::Unary(Unary::Minus, Box::new($2)) }
           | '(' expr ')'               { $2 }
           ;
