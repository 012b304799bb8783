(* --via-c and --emit-c (docs/using/via-c.md). *)

value flags : options.flag list;;

(* The scheme that the line asks for, if any. It refuses an unknown one, and --emit-c alone. *)
value scheme : options.t -> string option;;

(* [build session line files image scheme] gives the executable, and the other outputs. The files
   are as for [own_primitives.executable]. *)
value build :
  units.session -> options.t -> string list -> string -> string -> string * outputs.t list;;
