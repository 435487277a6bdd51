/* Builds the abstract syntax tree of each line, and draws it. */
%scanner "tree.l"
%token <i64> NUMBER "number"
%token <String> NAME "name"
%type <Tree> expr

%right '='
%left '+' '-'
%left '*' '/'
%precedence NEGATION

%%
lines : %empty
      | lines expr '\n'          { $expr.draw(""); }
      ;
expr  : NUMBER                   { Tree::Number($1) }
      | NAME                     { Tree::Name($1) }
      | NAME '=' expr            { Tree::Operation('=', vec![Tree::Name($1), $3]) }
      | expr '+' expr            { Tree::Operation('+', vec![$1, $3]) }
      | expr '-' expr            { Tree::Operation('-', vec![$1, $3]) }
      | expr '*' expr            { Tree::Operation('*', vec![$1, $3]) }
      | expr '/' expr            { Tree::Operation('/', vec![$1, $3]) }
      | '-' expr %prec NEGATION  { Tree::Operation('-', vec![$2]) }
      | '(' expr ')'             { $2 }
      ;
%%

enum Tree {
    Number(i64),
    Name(String),
    Operation(char, Vec<Tree>),
}

impl Tree {
    /// Ends the current line with this node, and draws its children behind `margin`.
    fn draw(&self, margin: &str) {
        match self {
            Tree::Number(value) => println!("{value}"),
            Tree::Name(name) => println!("{name}"),
            Tree::Operation(operator, operands) => {
                println!("{operator}");
                for (index, operand) in operands.iter().enumerate() {
                    let is_last = index + 1 == operands.len();
                    let (branch, below) = if is_last { ("└── ", "    ") } else { ("├── ", "│   ") };
                    print!("{margin}{branch}");
                    operand.draw(&format!("{margin}{below}"));
                }
            }
        }
    }
}
