/* The phrase structure of C11 (annex A.2).

   `a * b;` is a declaration if `a` is a typedef name, and a product otherwise. So the actions keep
   the names in scope in a field, and the scanner looks each identifier up there. The rules have no
   conflicts; comments say where they depart from the standard's to achieve that. */
%{
use crate::declarator::{Declarator, Suffix};
use crate::lines::LineMap;
use crate::scopes::{Kind, Mark, Scopes};
%}

%scanner "c11.l"
%expect 0

%field scopes: Scopes<'input>
%field unclassified: Option<&'input [u8]>
%field lines: LineMap

%token <&'input [u8]> NAME "identifier"
%token NAMES_TYPE "typedef name" NAMES_OTHER "ordinary identifier"
%token CONSTANT "constant" STRING "string"

%type <&'input [u8]> identifier typedef_name ordinary_name
%type <&'input [u8]> parameter_declarator enclosed_declarator ordinary_declarator hiding_declarator
%type <Kind> declaration_specifiers modifier modifiers sole_specifiers arithmetic_specifiers
%type <Kind> init_declarators declared
%type <Declarator<'input>> declarator direct_declarator
%type <Suffix<'input>> suffix prototype
%type <Mark> mark

/* An `else` belongs to the nearest `if`. */
%precedence WITHOUT_ELSE
%precedence "else"

%start translation_unit

%%
/* Names and scopes */

typedef_name  : NAME NAMES_TYPE ;
ordinary_name : NAME NAMES_OTHER ;
identifier    : typedef_name | ordinary_name ;

/* Where a scope may begin. It changes nothing, so rules that begin alike can share it. */
mark : %empty  { self.scopes.mark() } ;

/* A.2.1 Expressions */

primary_expression
    : ordinary_name
    | CONSTANT
    | strings
    | '(' expression ')'
    | "_Generic" '(' assignment_expression ',' generic_associations ')'
    ;

strings : STRING | strings STRING ;

generic_associations : generic_association | generic_associations ',' generic_association ;

generic_association
    : type_name ':' assignment_expression
    | "default" ':' assignment_expression
    ;

postfix_expression
    : primary_expression
    | postfix_expression '[' expression ']'
    | postfix_expression '(' ')'
    | postfix_expression '(' arguments ')'
    | postfix_expression '.' identifier
    | postfix_expression "->" identifier
    | postfix_expression "++"
    | postfix_expression "--"
    | '(' type_name ')' braced_initializer
    ;

arguments : assignment_expression | arguments ',' assignment_expression ;

unary_expression
    : postfix_expression
    | "++" unary_expression
    | "--" unary_expression
    | unary_operator cast_expression
    | "sizeof" unary_expression
    | "sizeof" '(' type_name ')'
    | "_Alignof" '(' type_name ')'
    ;

unary_operator : '&' | '*' | '+' | '-' | '~' | '!' ;

cast_expression : unary_expression | '(' type_name ')' cast_expression ;

product     : cast_expression | product product_operator cast_expression ;
sum         : product         | sum '+' product | sum '-' product ;
shift       : sum             | shift "<<" sum | shift ">>" sum ;
relation    : shift           | relation relation_operator shift ;
equality    : relation        | equality "==" relation | equality "!=" relation ;
bit_and     : equality        | bit_and '&' equality ;
bit_xor     : bit_and         | bit_xor '^' bit_and ;
bit_or      : bit_xor         | bit_or '|' bit_xor ;
logical_and : bit_or          | logical_and "&&" bit_or ;
logical_or  : logical_and     | logical_or "||" logical_and ;

product_operator    : '*' | '/' | '%' ;
relation_operator   : '<' | '>' | "<=" | ">=" ;
assignment_operator : '=' | "*=" | "/=" | "%=" | "+=" | "-=" | "<<=" | ">>=" | "&=" | "^=" | "|=" ;

conditional_expression : logical_or | logical_or '?' expression ':' conditional_expression ;

assignment_expression
    : conditional_expression
    | unary_expression assignment_operator assignment_expression
    ;

expression          : assignment_expression | expression ',' assignment_expression ;
optional_expression : %empty | expression ;
constant_expression : conditional_expression ;

/* A.2.2 Declarations */

declaration
    : declaration_specifiers ';'
    | init_declarators ';'
    | static_assertion
    ;

/* A name is in scope from the end of its declarator, and so in its own initializer (6.2.1p7). */
init_declarators : declared | declared '=' initializer ;

declared
    : declaration_specifiers declarator  { self.scopes.declare($2.name, $1); }
    | init_declarators ',' declarator    { self.scopes.declare($3.name, $1); }
    ;

/* Specifiers hold one sole type or any number of arithmetic words (6.7.2p2). After either, a
   typedef name can only be the name that is declared, as in `T T;` and `unsigned T;`. */
declaration_specifiers : sole_specifiers | arithmetic_specifiers ;

sole_specifiers
    : sole_type                          { Kind::Object }
    | modifiers sole_type
    | sole_specifiers modifier           { $1.with($2) }
    ;

arithmetic_specifiers
    : arithmetic_type                    { Kind::Object }
    | modifiers arithmetic_type
    | arithmetic_specifiers arithmetic_type
    | arithmetic_specifiers modifier     { $1.with($2) }
    ;

modifiers : modifier | modifiers modifier  { $1.with($2) } ;

modifier
    : "typedef"                          { Kind::Typedef }
    | storage_class                      { Kind::Object }
    | function_specifier                 { Kind::Object }
    | qualifier_or_alignment             { Kind::Object }
    ;

storage_class      : "extern" | "static" | "_Thread_local" | "auto" | "register" ;
function_specifier : "inline" | "_Noreturn" ;
qualifier          : "const" | "restrict" | "volatile" | "_Atomic" ;

qualifier_or_alignment
    : qualifier
    | "_Alignas" '(' type_name ')'
    | "_Alignas" '(' constant_expression ')'
    ;

arithmetic_type
    : "char" | "short" | "int" | "long" | "float" | "double"
    | "signed" | "unsigned" | "_Complex" | "_Imaginary"
    ;

sole_type
    : "void"
    | "_Bool"
    | "_Atomic" '(' type_name ')'
    | struct_or_union identifier
    | struct_or_union optional_tag '{' members '}'
    | "enum" identifier
    | "enum" optional_tag '{' enumerators optional_comma '}'
    | typedef_name
    ;

struct_or_union : "struct" | "union" ;
optional_tag    : %empty | identifier ;
optional_comma  : %empty | ',' ;

/* Members, like tags and labels, have a name space of their own, and hide no typedef name. */
members : member | members member ;

member
    : type_specifiers ';'
    | type_specifiers member_declarators ';'
    | static_assertion
    ;

member_declarators : member_declarator | member_declarators ',' member_declarator ;
member_declarator  : declarator | declarator ':' constant_expression | ':' constant_expression ;

/* The standard's specifier-qualifier-list, divided as declaration_specifiers is. It takes
   `_Alignas`, which C11 allows on members (6.7.5) but left out of this rule. */
type_specifiers : qualified_sole | qualified_arithmetic ;

qualified_sole
    : sole_type
    | leading_qualifiers sole_type
    | qualified_sole qualifier_or_alignment
    ;

qualified_arithmetic
    : arithmetic_type
    | leading_qualifiers arithmetic_type
    | qualified_arithmetic arithmetic_type
    | qualified_arithmetic qualifier_or_alignment
    ;

leading_qualifiers : qualifier_or_alignment | leading_qualifiers qualifier_or_alignment ;

enumerators : enumerator | enumerators ',' enumerator ;

enumerator
    : identifier                          { self.scopes.declare($1, Kind::Enumerator); }
    | identifier '=' constant_expression  { self.scopes.declare($1, Kind::Enumerator); }
    ;

declarator : direct_declarator | pointer direct_declarator  { $2.behind_pointer() } ;

direct_declarator
    : identifier                          { Declarator::new($1) }
    | '(' declarator ')'                  { $2 }
    | direct_declarator suffix            { $1.with($2) }
    ;

suffix
    : array_suffix                        { Suffix::Array }
    | prototype
    | '(' mark ')'                        { Suffix::OldStyle }
    | '(' mark parameter_names ')'        { Suffix::OldStyle }
    ;

array_suffix
    : '[' qualifiers ']'
    | '[' qualifiers '*' ']'
    | '[' qualifiers assignment_expression ']'
    | '[' "static" qualifiers assignment_expression ']'
    | '[' qualifiers qualifier "static" assignment_expression ']'
    ;

pointer    : '*' qualifiers | '*' qualifiers pointer ;
qualifiers : %empty | qualifiers qualifier ;

prototype
    : '(' mark parameters ')'             { Suffix::Prototype(self.scopes.close($2)) }
    | '(' mark parameters ',' "..." ')'   { Suffix::Prototype(self.scopes.close($2)) }
    ;

parameter_names : ordinary_name | parameter_names ',' ordinary_name ;
parameters      : parameter | parameters ',' parameter ;

parameter
    : declaration_specifiers
    | declaration_specifiers abstract_declarator
    | declaration_specifiers parameter_declarator  { self.scopes.declare($2, Kind::Object); }
    ;

/* In a parameter, a typedef name just after `(` is a type: `int (T)` is a function that takes a T
   (6.7.6.3p11). So these are the declarators, less those that have such a name there. */
parameter_declarator : enclosed_declarator | hiding_declarator ;

enclosed_declarator
    : ordinary_declarator
    | pointer ordinary_declarator         { $2 }
    | pointer hiding_declarator           { $2 }
    ;

ordinary_declarator
    : ordinary_name
    | '(' mark enclosed_declarator ')'    { $3 }
    | ordinary_declarator suffix
    ;

hiding_declarator : typedef_name | hiding_declarator suffix ;

type_name : type_specifiers | type_specifiers abstract_declarator ;

abstract_declarator : pointer | direct_abstract_declarator | pointer direct_abstract_declarator ;

direct_abstract_declarator
    : '(' mark abstract_declarator ')'
    | abstract_suffix
    | direct_abstract_declarator abstract_suffix
    ;

abstract_suffix : array_suffix | prototype | '(' mark ')' ;

initializer        : assignment_expression | braced_initializer ;
braced_initializer : '{' initializers optional_comma '}' ;
initializers       : designated | initializers ',' designated ;
designated         : initializer | designators '=' initializer ;
designators        : designator | designators designator ;
designator         : '[' constant_expression ']' | '.' identifier ;

static_assertion : "_Static_assert" '(' constant_expression ',' strings ')' ';' ;

/* A.2.3 Statements. Selections, loops and each of their bodies are scopes (6.8.4p3, 6.8.5p5). */

statement
    : identifier ':' statement
    | "case" constant_expression ':' statement
    | "default" ':' statement
    | optional_expression ';'
    | mark compound_statement             { self.scopes.close($1); }
    | mark selection                      { self.scopes.close($1); }
    | mark iteration                      { self.scopes.close($1); }
    | "goto" identifier ';'
    | "continue" ';'
    | "break" ';'
    | "return" optional_expression ';'
    ;

body : mark statement                     { self.scopes.close($1); } ;

compound_statement : '{' block_items '}' ;
block_items        : %empty | block_items declaration | block_items statement ;

selection
    : "if" '(' expression ')' body %prec WITHOUT_ELSE
    | "if" '(' expression ')' body "else" body
    | "switch" '(' expression ')' body
    ;

iteration
    : "while" '(' expression ')' body
    | "do" body "while" '(' expression ')' ';'
    | "for" '(' optional_expression ';' optional_expression ';' optional_expression ')' body
    | "for" '(' declaration optional_expression ';' optional_expression ')' body
    ;

/* A.2.4 External definitions. Unlike the standard's, a unit may be empty, as <limits.h> is. */

translation_unit
    : %empty
    | translation_unit declaration
    | translation_unit function_definition
    ;

/* `yyerror` and not `?`, which would stop a parser that repairs. */
function_definition
    : declaration_specifiers declarator
      <Mark>{
          let parameters = $2.parameters().unwrap_or_else(|fault| { yyerror(fault); &[] });
          self.scopes.open_function($2.name, parameters)
      }
      compound_statement                  { self.scopes.close($3); }
    | declaration_specifiers declarator
      <Mark>{
          let parameters = $2.old_style_parameters().unwrap_or_else(|fault| { yyerror(fault); &[] });
          self.scopes.open_function($2.name, parameters)
      }
      declarations compound_statement     { self.scopes.close($3); }
    ;

declarations : declaration | declarations declaration ;
