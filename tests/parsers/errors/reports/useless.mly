%token NUM PLUS LPAREN RPAREN COMMENT BANG EOF
%left PLUS
%nonassoc LPAREN RPAREN
%right UNARY
%start main
%type <unit> main
%%
main: e { };
e:
  | NUM %prec PLUS { }
  | e PLUS e { }
  | LPAREN e RPAREN %prec UNARY { }
  | BANG endless { };
endless: NUM endless { };
orphan: NUM { };
