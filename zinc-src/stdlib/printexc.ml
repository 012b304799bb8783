(* The runtime describes the exception, as it does an uncaught one. *)

value describe : exn -> string = 1 "describe_exception"
and note : exn -> string = 1 "exception_note";;

let f g x =
  try g x
  with escaped ->
    (* If this fails, the output stays in the buffer, and the runtime reports its loss. *)
    (try flush std_out with sys.Sys_error _ -> ());
    prerr_endline ("Uncaught exception: " ^ describe escaped);
    if note escaped <> "" then prerr_endline (note escaped);
    exit 2;;
