(* A module that knows nothing of the parser, and asks the standard Parsing. *)

let rule () = Printf.sprintf "%d-%d" (Parsing.symbol_start ()) (Parsing.symbol_end_pos ()).pos_cnum
let symbol n = Printf.sprintf "%d-%d" (Parsing.rhs_start_pos n).pos_cnum (Parsing.rhs_end n)
let refuse () = raise Parsing.Parse_error
let nested = ref (fun (_ : string) -> 0)
