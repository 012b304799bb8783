(* Advice for names that people bring from OCaml. *)

(* For a name that no module in scope defines. *)
value of_value : string -> string option
and of_type : string -> string option;;

(* For a name in a module: [of_member "List" "iter"], and [of_member "hashtbl" "create"] too. *)
value of_member : string -> string -> string option;;

value of_module : string -> string option;;

(* The library's module for one of OCaml's, if there is one. *)
value library_module : string -> string option;;
