%field symbols: Symbols

%%
int                     return INT;
float                   return FLOAT;
[A-Za-z_][A-Za-z0-9_]*  return ID(self.symbols.intern(yytext));
[0-9]+                  return NUMBER(Value::Int(yytext.parse()?));
[0-9]+"."[0-9]+         return NUMBER(Value::Float(yytext.parse()?));
[-+*/()=,;]             return yytext;
[ \t\r\n]+              ;
