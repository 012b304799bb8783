{
#open "parser";;

exception Stray_character;;
}

let digits = ['0'-'9']+

rule token = parse
  | [' ' '\t' '\r']+ { token lexbuf }
  | '"' ([^ '"' '\\'] | '\\' _)* '"' as text { STRING text }
  | '-'? digits ('.' digits)? (['e' 'E'] ['+' '-']? digits)? as text { NUMBER text }
  | "true" | "false" | "null" as text { CONSTANT text }
  | '{' { LBRACE }
  | '}' { RBRACE }
  | '[' { LBRACKET }
  | ']' { RBRACKET }
  | ':' { COLON }
  | ',' { COMMA }
  | eof { EOF }
  | _ { raise Stray_character }
