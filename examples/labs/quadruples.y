/* Translates assignments to three-address code, and shows it again as quadruples. */
%scanner "quadruples.l"
%field code: Vec<Quadruple>
%field temporaries: usize

%token <String> NAME "name" NUMBER "number"
/* The value of an expression is the name of the place that holds it. */
%type <String> expr

%left '+' '-'
%left '*' '/'
%precedence NEGATION

%%
program    : statements               { self.print_code(); self.print_table(); }
           ;
statements : %empty
           | statements NAME '=' expr ';'  {
                 self.code.push(Quadruple { operator: "=", left: $expr, right: None, result: $NAME });
             }
           ;
expr       : NAME
           | NUMBER
           | expr '+' expr            { self.compute("+", $1, Some($3)) }
           | expr '-' expr            { self.compute("-", $1, Some($3)) }
           | expr '*' expr            { self.compute("*", $1, Some($3)) }
           | expr '/' expr            { self.compute("/", $1, Some($3)) }
           | '-' expr %prec NEGATION  { self.compute("minus", $2, None) }
           | '(' expr ')'             { $2 }
           ;
%%

pub struct Quadruple {
    operator: &'static str,
    left: String,
    right: Option<String>,
    result: String,
}

impl Fields {
    /// Adds an instruction, and gives the new temporary that holds its result.
    fn compute(&mut self, operator: &'static str, left: String, right: Option<String>) -> String {
        self.temporaries += 1;
        let result = format!("t{}", self.temporaries);
        self.code.push(Quadruple { operator, left, right, result: result.clone() });
        result
    }

    fn print_code(&self) {
        for Quadruple { operator, left, right, result } in &self.code {
            match right {
                Some(right) => println!("{result} = {left} {operator} {right}"),
                None if *operator == "=" => println!("{result} = {left}"),
                None => println!("{result} = {operator} {left}"),
            }
        }
    }

    fn print_table(&self) {
        println!("\n    op     arg1   arg2   result");
        for (index, Quadruple { operator, left, right, result }) in self.code.iter().enumerate() {
            let right = right.as_deref().unwrap_or("");
            println!("{index:<3} {operator:6} {left:6} {right:6} {result}");
        }
    }
}
