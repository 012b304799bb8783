(* ASL, from its text to the CAM: zinc run examples/asl/main.ml [FILE]
   README.md describes the language, and gives an order in which to read the modules. *)

#open "syntax";;

let read lexbuf =
  try parser.phrase lexer.token lexbuf with parsing.Parse_error ->
    error.fail {start = parsing.error_start (); stop = parsing.error_end ()}
      (error.Expected (parsing.expected_tokens ()));;

let reply line = print_string line; print_newline ();;

(* Answers a phrase, and gives the session for the next one, if the input goes on. *)
let answer current = function
    Define (name, e) ->
      let (t, datum, next) = session.define current name e in
      reply (name ^ " : " ^ types.printer () t ^ " = " ^ cam.show_datum datum);
      Some next
  | Show_code e ->
      reply (cam.show_code (snd (session.compile current e)));
      Some current
  | End_of_input -> None;;

(* Gives the exit status. A phrase with an error defines nothing, and the session goes on. *)
let converse input =
  let lexbuf = source.lexbuf input and status = ref 0 in
  let rec loop current =
    let outcome =
      try answer current (read lexbuf) with error.Error (place, problem) ->
        prerr_string (source.message input place (error.words problem));
        flush std_err;
        status := 1;
        lexer.finish_phrase lexbuf;
        Some current in
    match outcome with
      Some next -> loop next
    | None -> !status in
  loop session.initial;;

let main = function
    [_] -> converse (source.of_channel "stdin" std_in)
  | [_; file] -> converse (source.of_channel file (open_in file))
  | _ -> prerr_endline "usage: asl [FILE]"; 2;;

exit (try main (list_of_vect sys.command_line) with sys.Sys_error cause ->
  prerr_endline ("asl: " ^ cause); 1);;
