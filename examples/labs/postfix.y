/* Translates infix to postfix. */
%scanner "postfix.l"
%token <String> OPERAND "operand"
%type <String> expr

%left '+' '-'
%left '*' '/'
%precedence NEGATION
%right '^'

%%
lines : %empty
      | lines expr '\n'          { println!("{}", $expr); }
      ;
expr  : OPERAND
      | expr '+' expr            { format!("{} {} +", $1, $3) }
      | expr '-' expr            { format!("{} {} -", $1, $3) }
      | expr '*' expr            { format!("{} {} *", $1, $3) }
      | expr '/' expr            { format!("{} {} /", $1, $3) }
      | expr '^' expr            { format!("{} {} ^", $1, $3) }
      | '-' expr %prec NEGATION  { format!("{} neg", $2) }
      | '(' expr ')'             { $2 }
      ;
