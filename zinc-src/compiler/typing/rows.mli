(* The labels of records with inclusion. Lists of labels, and of fields, are kept sorted. *)

value sorted : (string * 'a) list -> (string * 'a) list;;

(* The types that a record's type is made of: those of its fields, then its rest. *)
value parts : (string * 'a) list -> 'a option -> 'a list;;

value union : string list -> string list -> string list;;

(* The fields of two records, side by side. *)
type ('a, 'b) comparison =
  {shared : (string * ('a * 'b)) list;
   only_left : (string * 'a) list;
   only_right : (string * 'b) list};;

value compare_fields : (string * 'a) list -> (string * 'b) list -> ('a, 'b) comparison;;

(* The labels of those fields that are in the list. *)
value among : string list -> (string * 'a) list -> string list;;

(* The number of a label. Stored data depends on it, so it never changes
   (docs/internals/bytecode.md). *)
value number : string -> int;;
