(* The frames of a stopped program, as the user sees them. *)

(* One that [is_gone] has made a tail call, and is shown for what it last held. *)
type t = {frame : debug_probe.frame; number : int; is_gone : bool};;

(* From the innermost, which has the number 0. *)
value nth : debug_probe.state -> int -> t option
and count : debug_probe.state -> int;;

(* The frame that returns when this one would. *)
value running : t -> debug_probe.frame;;

value site : debug_info.t -> t -> debug_info.site;;

(* As "p.f at p.ml:3", and the same after its number. *)
value describe : debug_info.site -> string
and heading : debug_info.t -> t -> string;;

(* Prints the frames from one number up to, and not including, another. *)
value print : debug_info.t -> debug_probe.state -> int -> int -> unit;;

(* Whether it is as deep as [debug_probe] allows. *)
value is_full : debug_probe.state -> bool;;

(* Frees the middle of a very deep stack, and allocates nothing. *)
value forget_middle : debug_probe.state -> unit;;
