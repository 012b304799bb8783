(* Interprets an automaton: this is what the code of every target does. *)

#open "location";;
#open "automaton";;
#open "regexp";;
#open "mll";;
#open "captures";;
#open "lexer_plan";;

type hit = {clause : int; past : int; saw_end : bool};;

(* The last match of a run from [first]. It leaves the tags of that match in [registers]. A run
   that takes more edges at the end of the input than there are states is going round. *)
let last_match machine registers sample first =
  let states = machine.states in
  let carry_out at move =
    registers.(move.into) <-
      (match move.origin with Here -> at | Unset -> -1 | Register other -> registers.(other)) in
  let rec step earlier number at ends_taken =
    let state = states.(number) and at_end = at == string_length sample in
    let latest =
      match state.verdict with
      | None -> earlier
      | Some verdict ->
          do_list (carry_out at) verdict.results;
          Some {clause = verdict.winner; past = at; saw_end = ends_taken > 0} in
    let symbol = if at_end then charset.eof else int_of_char sample.[at] in
    match lists.find_opt (fun edge -> charset.mem symbol edge.symbols) state.edges with
    | Some edge when ends_taken <= vect_length states ->
        do_list (carry_out at) edge.moves;
        if at_end then step latest edge.target at (ends_taken + 1)
        else step latest edge.target (at + 1) 0
    | _ -> latest in
  step None (if first == 0 || sample.[first - 1] == '\n' then machine.line_start else 0) first 0;;

let offset_in registers first past bound =
  (match bound.anchor with Lexeme_start -> first | Lexeme_end -> past | Tag tag -> registers.(tag))
  + bound.offset;;

let capture_text registers sample first past capture =
  let offset_of = offset_in registers first past in
  let from = offset_of capture.opening in
  let text () =
    if capture.is_char then byte_text.of_set (charset.single (int_of_char sample.[from]))
    else byte_text.abridged (sub_string sample from (offset_of capture.closing - from)) in
  concat ["  "; capture.variable.spelling; " = ";
          (if not capture.is_optional then text ()
           else if from < 0 then "None"
           else "Some " ^ text ())];;

let piece_at plan sample first =
  let registers = make_vect plan.machine.register_count (-1) in
  match last_match plan.machine registers sample first with
  | None -> None
  | Some hit ->
      let past =
        match plan.cuts.(hit.clause) with
        | Some bound -> offset_in registers first hit.past bound
        | None -> hit.past in
      let texts = map (capture_text registers sample first past) plan.captured.(hit.clause) in
      Some {by_clause = hit.clause; upto = past; takes_end = hit.saw_end && past == hit.past;
            captures = concat texts};;

let character_width sample at = snd (encoding.decode encoding.Utf8 sample at);;

(* A function from offsets, which must ascend, to "LINE:COLUMN". Columns count characters. *)
let locator sample =
  let reached = ref 0 and line = ref 1 and column = ref 1 in
  fun offset ->
    while !reached < offset do
      if sample.[!reached] == '\n' then (incr line; column := 1) else incr column;
      reached := !reached + character_width sample !reached
    done;
    string_of_int !line ^ ":" ^ string_of_int !column;;

let padded width text = text ^ make_string (max 1 (width - string_length text)) ' ';;

let run print plan sample =
  let size = string_length sample and locate = locator sample in
  let title number clause =
    let place = clause.pattern_at in
    concat ["clause "; string_of_int (number + 1); " (line ";
            string_of_int (source.position place.source place.start).source.line; ")"] in
  let titles = vect_of_list (lists.map_indexed title plan.rule.clauses) in
  let show first past what details =
    print (concat (padded 8 (locate first) :: padded 22 what
                   :: byte_text.abridged (sub_string sample first (past - first))
                   :: details @ ["\n"])) in
  let rec from first =
    match piece_at plan sample first with
    | None when first == size -> show first first "no match" [" eof"]
    | None -> skip "no match" first
    | Some found ->
        show first found.upto titles.(found.by_clause)
          [(if found.takes_end then " eof" else ""); found.captures];
        if found.takes_end || first == size then ()
        else if found.upto == first then skip "skipped" first
        else from found.upto
  and skip why first =
    let past = first + character_width sample first in
    show first past why [];
    from past in
  from 0;;
