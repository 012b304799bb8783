(* The lambda language as text, for people to read. *)

value program : lambda.program -> string;;

(* The rest serves the printers of later representations. *)

type layout;;

(* A form is a heading and its parts in brackets, on one line if they fit. *)
value word : string -> layout
and form : string -> layout list -> layout;;

(* The integer is the column where the layout starts. *)
value write : buffer.t -> int -> layout -> unit;;

value variable : lambda.variable -> string
and global : lambda.global -> string
and primitive : lambda.primitive -> string
and constant : lambda.constant -> layout;;

(* A heading followed by a number, or by variables. *)
value tagged : string -> int -> string
and with_variables : string -> lambda.variable list -> string;;
