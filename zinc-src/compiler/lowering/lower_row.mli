(* Records with inclusion are blocks: their fields in the order of their labels, then the
   [row_table] of those labels. *)

(* The fields are sorted. *)
value build : lower_context.t -> (string * lambda.t) list -> lambda.t;;

(* A field of a record of this type. *)
value field : lower_context.t -> types.t -> string -> lambda.t -> lambda.t;;

(* A field of a record that may have any other labels. *)
value look_up : lower_context.t -> string -> lambda.t -> lambda.t;;
