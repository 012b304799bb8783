(* Puts [debug_info.marker]s in ZINC code: before each statement, each branch and each body, and
   before a call or a construct that begins another line. *)

(* [phrase info module is_generated env checked], where [env] is as the phrase left it. If a tool
   generated the source, only the parts that line directives credit to another file have stops. *)
value phrase :
  debug_info.t -> debug_info.module -> (source.t -> bool) -> type_env.t -> typed.phrase ->
  typed.phrase;;
