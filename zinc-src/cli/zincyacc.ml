(* zincyacc, the parser generator by itself: a stand-in for ocamlyacc. *)

let called = filename.basename sys.command_line.(0) in
let name = if called = "ocamlyacc" then called else "zincyacc" in
let arguments = tl (list_of_vect sys.command_line) in
restart.for_large_specification arguments;
options.leave (yacc_command.as_ocamlyacc name arguments);;
