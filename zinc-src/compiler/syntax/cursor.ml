(* Moving through the tokens. *)

#open "location";;
#open "token";;

let new known warn file =
  {input = file; scanner = lexer.new warn known file; known = known; warn = warn;
   current = SEMI_SEMI; current_start = 0; current_stop = 0; previous = SEMI_SEMI;
   previous_stop = 0; phrase_start = 0; binding_start = 0; brackets = []; bracket_depth = 0;
   depth = 0; negated_start = -1};;

let skip_to p offset = p.scanner <- lexer.fork p.scanner offset; p.current_stop <- offset;;

let advance p =
  p.previous <- p.current;
  p.previous_stop <- p.current_stop;
  p.current <- lexer.next p.scanner;
  p.current_start <- lexer.start p.scanner;
  p.current_stop <- lexer.stop p.scanner;;

let accept p wanted = p.current == wanted && (advance p; true);;

let character p =
  let c = lexer.finish_character p.scanner in
  p.current <- CHAR c;
  p.current_stop <- lexer.stop p.scanner;
  advance p;
  c;;

let range p first last = {source = p.input; start = first; stop = last};;

let here p = {source = p.input; start = p.current_start; stop = p.current_stop}
and since p first = {source = p.input; start = first; stop = p.previous_stop};;

(* The shortest literal that can be too large is 0x and sixteen digits. *)
let integer p n =
  let length = p.current_stop - p.current_start in
  if length >= 18 then begin
    let is_negated = p.negated_start = p.current_start in
    if not lexeme.integer_fits (sub_string (source.text p.input) p.current_start length) is_negated
    then
      p.warn (lexical_error.doubtful (here p)
                (lexical_error.Integer_too_large (if is_negated then 0 - n else n)))
  end;
  advance p;;

let starts_line p =
  source_map.line_index p.input p.previous_stop <> source_map.line_index p.input p.current_start;;

let lookahead p offset =
  let trial = lexer.fork p.scanner offset and finished = ref false in
  fun () ->
    let found = if !finished then EOF else try lexer.next trial with diagnostic.Error _ -> EOF in
    finished := found == EOF || found == SEMI_SEMI;
    found;;
