(* Moving through the tokens. *)

#open "location";;
#open "rml_token";;

let new dialect warn file =
  {input = file; dialect = dialect; scanner = rml_lexer.new dialect warn file; current = EOF;
   current_start = 0; current_stop = 0; previous = EOF; previous_stop = 0; premise_start = None;
   brackets = []; bracket_depth = 0; depth = 0};;

let advance p =
  p.previous <- p.current;
  p.previous_stop <- p.current_stop;
  p.current <- rml_lexer.next p.scanner;
  p.current_start <- rml_lexer.start p.scanner;
  p.current_stop <- rml_lexer.stop p.scanner;;

let accept p wanted = p.current == wanted && (advance p; true);;

let range p first last = {source = p.input; start = first; stop = last};;

let here p = range p p.current_start p.current_stop
and since p first = range p first p.previous_stop;;

let on_one_line p first last =
  source_map.line_index p.input first = source_map.line_index p.input last;;

let tokens_from p offset is_last =
  let trial = rml_lexer.fork p.scanner offset in
  let rec more earlier =
    match (try rml_lexer.next trial with diagnostic.Error _ -> EOF) with
      EOF -> rev earlier
    | token ->
        let found = (token, range p (rml_lexer.start trial) (rml_lexer.stop trial)) :: earlier in
        if is_last token then rev found else more found in
  more [];;
