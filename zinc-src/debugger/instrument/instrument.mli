(* Compiling for the debugger. Start reading this folder here. *)

(* From now on, the user's modules are compiled so, and described in the result. *)
value install : rml_modules.t -> debug_info.t;;

(* The code of a phrase that is no part of a module, and that was checked in this environment. *)
value lone_phrase : debug_info.t -> type_env.t -> typed.phrase -> lambda.program;;
