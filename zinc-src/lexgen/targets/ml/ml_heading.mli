(* The first lines of a generated ML module, and what they tell whoever finds that file later. *)

(* For both targets. Files that users keep begin with it, so it never changes. *)
value heading : string;;

(* Follows the heading in a ZINC module. It holds a digest of the specification. *)
value stamp : source.t -> string;;

(* The rest take the bytes of a file. *)

(* Whether this generator wrote it, for either target, or ocamllex did. *)
value is_generated : string -> bool;;

(* If this generator wrote it, the specification that its line directives name. *)
value origin : string -> string option;;

(* Whether it is a ZINC module that was made from the very text of this specification. *)
value is_current : source.t -> string -> bool;;
