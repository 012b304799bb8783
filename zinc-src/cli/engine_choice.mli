(* When the compiler has met enough source to [restart] on native code. *)

(* For a command that writes nothing but warnings until it has compiled its last source. From then
   on, the sessions that are shown to [watch] may start over. *)
value allow : unit -> unit
and watch : units.session -> unit;;
