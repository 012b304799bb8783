(* Values as text. A value does not say what it is, so its type leads the way through it. *)

(* A function of the user's, for the instances of a type. *)
type printer = {printer_name : types.global; accepts : types.t; print : obj.obj -> unit};;

type t =
  {modules : top_modules.t;
   numbers : number_printer.t;
   mutable printers : printer list;     (* the latest first *)
   (* Whether any value may be one of RML 1's unknowns. *)
   mutable has_unknowns : bool;
   mutable most_depth : int;
   mutable most_parts : int};;

value new : top_modules.t -> live_code.t -> t;;

(* The result is bounded by the two limits, even for a cyclic value. *)
value show : t -> type_env.t -> types.t -> obj.obj -> reply_layout.piece;;

value show_types : type_env.t -> types.t list -> reply_layout.piece list;;

(* An exception as the runtime prints it, which needs no type. *)
value describe : exn -> string = 1 "describe_exception";;
