(* The tokens of Mini-Freja. *)

{
#open "token";;

let line = ref 1;;
}

let keyword =
  "and" | "case" | "else" | "end" | "false" | "fn" | "if" | "in" | "let" | "of" | "then" | "true"

rule next = parse
    [' ' '\t' '\r']+ | '#' [^ '\n']* { next lexbuf }
  | '\n' { incr line; next lexbuf }
  | ['0'-'9']+ as digits { try Number (int_of_string digits) with Failure _ -> Mark digits }
  | (keyword | "->" | "::") as mark { Mark mark }
  | ['a'-'z'] ['a'-'z' '0'-'9' '_']* as name { Name name }
  | _ { Mark (lexing.get_lexeme lexbuf) }
  | eof { End_of_input }
