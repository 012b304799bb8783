(* The engine on which zinc itself runs. Expanding the compiler to native code takes longer than
   interpreting it on a small program. So zinc starts on threaded code, and starts over on native
   code when it meets more work. Nothing happens if the user has chosen an engine, or if the runtime
   has no native code. *)

(* Starts over now. For a command that has done nothing yet, and may run for long. *)
value go_native : unit -> unit;;

(* For a command that writes nothing but warnings until it has compiled its last source. From now
   on, the sessions that are shown to [watch] start over if they meet much source. *)
value go_native_if_large : unit -> unit
and watch : units.session -> unit;;
