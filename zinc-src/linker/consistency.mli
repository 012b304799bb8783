(* Whether some objects can be linked together, in the order given. *)

(* Raises [diagnostic.Error] if they cannot. Those of the second list come last, and may use each
   other. *)
value check : objfile.t list -> objfile.t list -> unit;;

(* Refuses a global that its unit does not define; the string is the unit that wants it. *)
value undefined : string -> lambda.global -> 'a;;

(* Refuses a program with more globals than an image can have. *)
value check_global_count : int -> unit;;
