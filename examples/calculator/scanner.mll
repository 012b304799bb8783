(* The driver translates this file when a source names the module [scanner]. *)

{
#open "token";;
}

let digits = ['0'-'9']+

rule next = parse
    [' ' '\t']+ { next lexbuf }
  | digits ('.' digits)? (['e' 'E'] '-'? digits)? as text { Some (Number (float_of_string text)) }
  | ['a'-'z' 'A'-'Z']+ as name { Some (Name name) }
  | _ as c { Some (Symbol c) }
  | eof { None }
