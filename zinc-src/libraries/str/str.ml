#open "str_automaton";;

type regexp == str_automaton.t;;

(* Programs often write [regexp "..."] inside a loop, so recent patterns are kept. *)
let recent = make_vect 32 (None : (string * regexp) option);;

let longest_kept = 256;;

let compile folds_case pattern =
  let slot = hashtbl.hash pattern land (vect_length recent - 1) in
  match recent.(slot) with
  | Some (known, automaton) when known = pattern && automaton.folds_case = folds_case -> automaton
  | _ ->
      let automaton = str_syntax.compile folds_case pattern and length = string_length pattern in
      if length <= longest_kept then recent.(slot) <- Some (sub_string pattern 0 length, automaton);
      automaton;;

let regexp pattern = compile false pattern
and regexp_case_fold pattern = compile true pattern;;

(* Strings *)

let between text start stop = sub_string text start (stop - start);;

let string_before text n = sub_string text 0 n
and string_after text n = between text n (string_length text)
and last_chars text n = sub_string text (string_length text - n) n;;

let first_chars = string_before;;

let concat = string.concat;;

let join separator = function
  | [] -> ""
  | first :: rest -> concat (rev (it_list (fun parts s -> s :: separator :: parts) [first] rest));;

let format = printf.sprintf;;

(* Matching *)

let last_match = ref {start = -1; stop = -1; marks = [||]};;

let find regexp text start direction =
  let inside = start >= 0 && start <= string_length text in
  let outcome = if inside then str_backtrack.search regexp text start direction else None in
  (match outcome with Some found -> last_match := found | None -> ());
  outcome;;

let string_match regexp text start = find regexp text start Here != None;;

let start_of = function Some found -> found.start | None -> raise Not_found;;

let search_forward regexp text start = start_of (find regexp text start Forward)
and search_backward regexp text start = start_of (find regexp text start Backward);;

let beginning found group = if group = 0 then found.start else group_start found.marks group
and ending found group = if group = 0 then found.stop else group_stop found.marks group;;

let position name bound group =
  if group < 0 || group > 9 then invalid_arg name;
  let at = bound !last_match group in
  if at < 0 then raise Not_found else at;;

let group_beginning group = position "str__group_beginning" beginning group
and group_end group = position "str__group_end" ending group;;

let matched_group group text =
  let start = group_beginning group in
  between text start (group_end group);;

let match_beginning () = group_beginning 0
and match_end () = group_end 0
and matched_string text = matched_group 0 text;;

(* Replacing *)

let add_between out text start stop = buffer.add_sub_string out text start (stop - start);;

(* [add] writes what takes the place of a match. *)
let rewrite everywhere regexp add text =
  let out = buffer.new (string_length text) in
  let rec from copied start =
    match find regexp text start Forward with
    | None -> copied
    | Some found ->
        add_between out text copied found.start;
        add out text found;
        if everywhere then from found.stop (max found.stop (found.start + 1)) else found.stop in
  add_between out text (from 0 0) (string_length text);
  buffer.contents out;;

let add_template template out text found =
  let rec from i =
    if i = string_length template then ()
    else if template.[i] != '\\' then (buffer.add_char out template.[i]; from (i + 1))
    else if i + 1 = string_length template then failwith "str__replace: illegal backslash sequence"
    else begin
      (match template.[i + 1] with
       | '0'..'9' as digit ->
           let group = int_of_char digit - int_of_char '0' in
           let start = beginning found group in
           if start >= 0 then add_between out text start (ending found group)
       | '\\' -> buffer.add_char out '\\'
       | _ -> buffer.add_sub_string out template i 2);
      from (i + 2)
    end in
  from 0;;

let add_result f out text _ = buffer.add_string out (f text);;

let global_replace regexp template text = rewrite true regexp (add_template template) text
and replace_first regexp template text = rewrite false regexp (add_template template) text
and global_substitute regexp f text = rewrite true regexp (add_result f) text
and substitute_first regexp f text = rewrite false regexp (add_result f) text;;

(* Splitting *)

(* An empty match where a piece starts does not end it. *)
let delimiter regexp text start =
  match find regexp text start Forward with
  | Some found when found.stop = start -> find regexp text (start + 1) Forward
  | outcome -> outcome;;

let bounded_split regexp text limit =
  let rec from start left pieces =
    if start >= string_length text then pieces
    else
      match if left = 1 then None else delimiter regexp text start with
      | Some found -> from found.stop (left - 1) (between text start found.start :: pieces)
      | None -> string_after text start :: pieces in
  let start = match find regexp text 0 Here with Some found -> found.stop | None -> 0 in
  rev (from start (max limit 0) []);;

let split regexp text = bounded_split regexp text 0;;
