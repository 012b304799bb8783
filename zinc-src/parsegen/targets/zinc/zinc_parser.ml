(* The ZINC parts of [parser_layout]. The engine is the library's [parse_engine]. Whatever names a
   token's constructor comes before the header, which may hide it. *)

#open "grammar";;
#open "output_text";;
#open "parser_layout";;

let write_token_type out spec =
  add out (if tokens spec == [] then "type token" else "type token =");
  constructors out spec;
  add out ";;\n";;

let token_type spec name =
  let out = new name in
  write_token_type out spec;
  contents out;;

let interface spec name =
  let out = new name in
  add out heading;
  write_token_type out spec;
  signatures out spec "value" "lexing__lexbuf" ";;";
  contents out;;

(* [_1] is no name in ZINC, so [$1] becomes a letter and the digit. This finds a letter that begins
   no such name in the file; failing that, the stem serves, and moves the columns. *)
let free_letter file stem =
  let text = source.text file and taken = make_vect 256 false in
  let in_name = function 'a'..'z' | 'A'..'Z' | '0'..'9' -> true | _ -> false in
  for at = 1 to string_length text - 1 do
    match text.[at] with
    | '1'..'9' when at == 1 || not (in_name text.[at - 2]) ->
        taken.(int_of_char text.[at - 1]) <- true
    | _ -> ()
  done;
  let letters = "vzqjkwuyhgfdcbmnoprstlieax" in
  let first = host_code.skip_while (fun c -> taken.(int_of_char c)) letters 0 in
  if first < string_length letters then sub_string letters first 1 else stem ^ "v";;

let write_payload out dialect spec has_others (number, given) =
  let x = dialect.stem ^ "x" and terminal = spec.terminals.(number) in
  let never = "parse_engine__wrong_token ()" in
  add_all out ["let "; dialect.payload number; " "; x; " =\n  "];
  if terminal.is_token then begin
    add_all out
      ["match parse_engine__datum "; x; " with "; terminal.terminal_name; " "; x; " -> "; x];
    if has_others then add_all out [" | _ -> "; never]
  end else begin
    add_all out ["("; never; " : "]; quote_type out given; add out ")"
  end;
  add out ";;\n";;

let implementation spec automaton name =
  let out = new name and stem = unused_stem "yy" spec.file in
  let dialect =
    {stem = stem; engine = "parse_engine__"; dollar = free_letter spec.file stem;
     create = concat ["parse_engine__create "; stem; "terminal"];
     payload = (fun number -> concat [stem; "token"; string_of_int number]);
     hiding = ("", ""); kind_of = action_kind.in_zinc} in
  add_all out [heading; "let "; stem; "terminal = function"];
  terminal_cases out spec;
  add out ";;\n";
  do_list (write_payload out dialect spec (list_length (tokens spec) > 1)) (carriers spec);
  add out "#open \"obj\";;\n#open \"parsing\";;\n";
  body out dialect spec automaton;
  contents out;;
