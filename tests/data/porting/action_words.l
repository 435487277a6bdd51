/* No main and no yywrap: the library's are used. Unmatched input is echoed. */
%x QUOTE
%{
int pronouns;
%}
%%
she         { pronouns++; REJECT; }
he          { pronouns++; printf("[he]"); }
"#"         yymore();
[0-9]+      { putchar('<'); ECHO; putchar('>'); }
"=="        { yyless(1); printf("(%s)", yytext); }
"!"         { int c = input(); unput(c); unput(c); }
"--"        {
                int c;
                while ((c = input()) != '\n' && c != 0)
                    ;
                printf("[remark]\n");
            }
"@"         |
"&"         printf("mark %d", yyleng);
\"          BEGIN QUOTE;
<QUOTE>\"   BEGIN(INITIAL);
<QUOTE>.    putchar('*');
stop        { printf("%d pronouns\n", pronouns); yyterminate(); }
