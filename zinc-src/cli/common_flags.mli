(* The flags that several commands take. *)

value output : options.flag
and depfile : options.flag
and werror : options.flag
and unoptimized : options.flag
and include : options.flag
and library : options.flag;;

(* Those of every command that reads ZINC sources. *)
value for_sources : options.flag list;;
