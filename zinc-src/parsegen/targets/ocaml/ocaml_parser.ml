(* The OCaml parts of [parser_layout]. The engine is a module that is not exported, between the type
   of tokens and the header. So the header may redefine any name, or open a functor for the trailer
   to close. *)

#open "grammar";;
#open "output_text";;
#open "parser_layout";;

let write_token_type out spec =
  add_all out [heading; (if tokens spec == [] then "type token = |" else "type token =")];
  constructors out spec;
  add out "\n";;

let interface spec name =
  let out = new_ocaml name in
  write_token_type out spec;
  signatures out spec "val" "Lexing.lexbuf" "";
  contents out;;

let payload_name number = "token" ^ string_of_int number;;

(* A token's type is written here, where it means what it did in [type token]. *)
let write_payload out (number, given) =
  add_all out ["let[@inline] "; payload_name number; " cell : "];
  quote_type out given;
  add out " = Engine.(argument (datum cell))\n";;

(* The engine opens [Stdlib] again, since a token or a module of the project may hide its names. *)
let write_engine out home spec =
  add_all out
    ["\nopen[@ocaml.warning \"-44\"] struct module "; home;
     " = struct\n[@@@ocaml.warning \"-a\"]\n\n";
     "let[@inline] terminal_of : token -> Stdlib.Int.t = function"];
  terminal_cases out spec;
  add_all out
    ["\n\nmodule Engine = struct\nopen Stdlib\nopen Lexing\n";
     "type 'a option = 'a Option.t = None | Some of 'a\n"; ocaml_bridge.text; ocaml_engine.graph;
     ocaml_engine.engine; "end\n\n"];
  do_list (write_payload out) (carriers spec);
  add_all out
    ["end\n\nmodule Zinc_parsing = "; home; ".Engine.Errors\n";
     "let _ = Zinc_parsing.error_end_pos\n";
     "module Parsing = "; home; ".Engine.Quick_parsing\nend\n\n";
     "open[@ocaml.warning \"-33-44-45-66\"] Parsing;;\n"];;

let implementation spec automaton name =
  let out = new_ocaml name and home = unused_stem "Yy" spec.file in
  let dialect =
    {stem = unused_stem "yy" spec.file; engine = home ^ ".Engine."; dollar = "_";
     create = home ^ ".Engine.create";
     payload = (fun number -> concat [home; "."; payload_name number]);
     hiding = ("open struct\n", "end;;\n"); kind_of = action_kind.in_ocaml} in
  write_token_type out spec;
  write_engine out home spec;
  body out dialect spec automaton;
  contents out;;
