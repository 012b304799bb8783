(* Turns [debug_info.marker]s into calls of [debug_probe], and gives a frame to each function and
   each phrase that holds one. *)

value program : debug_info.t -> lambda.program -> lambda.program;;

(* Makes the items of a module say which is running, and notes the globals that each defines. *)
value with_progress : debug_info.module -> lambda.program -> lambda.program;;

(* [probe name arguments] calls that function of [debug_probe]. *)
value probe : string -> lambda.t list -> lambda.t;;
