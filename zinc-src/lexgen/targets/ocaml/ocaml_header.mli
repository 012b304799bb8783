(* What the generator has to know of the header of an OCaml specification. *)

(* Parts a header after the documentation comments that open it and belong to no item. They document
   the module, and must come before all else in it. Gives them, with their place, and the rest. *)
value opening_comments : host_code.block -> (location.t * string) option * host_code.block;;

(* Whether it may define a module [Lexing] of its own. *)
value defines_lexing : host_code.block -> bool;;
