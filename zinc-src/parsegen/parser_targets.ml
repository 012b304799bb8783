(* The table of targets. *)

let zinc =
  {called = "zinc"; host = mly.Zinc; write_interface = zinc_parser.interface;
   write_implementation = zinc_parser.implementation};;

let ocaml =
  {called = "ocaml"; host = mly.Ocaml; write_interface = ocaml_parser.interface;
   write_implementation = ocaml_parser.implementation};;

let all = [zinc; ocaml];;
