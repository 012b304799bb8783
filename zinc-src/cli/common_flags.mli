(* The flags that several commands take. *)

value output : options.flag
and depfile : options.flag
and werror : options.flag
and unoptimized : options.flag
and include : options.flag
and library : options.flag;;

(* Those of every command that reads ZINC sources. *)
value for_sources : options.flag list;;

(* A generator's --target, given the names that it takes. [chosen_target targets default line] obeys
   it, and refuses any other name. *)
value target : string list -> options.flag
and chosen_target : (string * 'a) list -> 'a -> options.t -> 'a;;
