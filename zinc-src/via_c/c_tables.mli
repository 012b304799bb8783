(* The names of a program's functions, and the tables that tell the runtime about its code. *)

type t;;

value start : c_operations.program -> c_modules.t -> t;;

(* Letters, digits and underscores, in place of any text. *)
value identifier : string -> string;;

(* Of a function. A label's number makes the name unique. *)
value name : t -> int -> string
and closure_code : t -> int -> string;;

(* [site tables function site roots] adds a site, and gives its number. *)
value site : t -> int -> c_flow.site -> c_slots.t -> int;;

(* The same for the site that has the number of this label. *)
value describe_label : t -> int -> int -> c_flow.site -> c_slots.t -> unit;;

(* The integer is the most slots that a frame has. *)
value text : t -> int -> string;;
