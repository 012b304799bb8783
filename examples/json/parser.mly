/* The driver translates this file when a source names the module `parser`. */

%token <string> STRING NUMBER CONSTANT
%token LBRACE RBRACE LBRACKET RBRACKET COLON COMMA EOF

%start document
%type <json.t> document

%%

document: item EOF { $1 }

item:
  | STRING                     { json.Word $1 }
  | NUMBER                     { json.Word $1 }
  | CONSTANT                   { json.Word $1 }
  | LBRACKET RBRACKET          { json.Array [] }
  | LBRACKET items RBRACKET    { json.Array (rev $2) }
  | LBRACE RBRACE              { json.Object [] }
  | LBRACE members RBRACE      { json.Object (rev $2) }

/* A list that grows on the left keeps the parser's stack short, and comes out backwards. */
items:
  | item                       { [$1] }
  | items COMMA item           { $3 :: $1 }

members:
  | member                     { [$1] }
  | members COMMA member       { $3 :: $1 }

member: STRING COLON item      { ($1, $3) }
