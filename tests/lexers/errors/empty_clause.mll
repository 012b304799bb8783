rule token = parse
  | ['0'-'9']* { 1 }
  | _ | eof { 2 }
(* An empty match that is written out is meant. *)
and blanks = parse ' '+ { 1 } | "" { 2 }
