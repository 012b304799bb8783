(* An automaton as C++ tables. A state in the middle of a keyword differs from the state for names
   on one class of symbols only, so each state holds one step of its own and shares a row for the
   rest. *)

#open "automaton";;

(* Numbers in C++ notation, and how many there are. *)
type column = {digits : buffer.t; mutable count : int};;

type tables = {
  sets : cpp_sets.t;
  class_of : int vect;  (* for each symbol *)
  class_count : int;
  rows : column;
  row_numbers : int_lists.t;
  code : column;
  code_offsets : (int, int) table.t;  (* by the number of the list *)
  code_numbers : int_lists.t;
  loops : (string, int) table.t
};;

let stuck = -1;;

let new_column () = {digits = buffer.new 256; count = 0};;

let push column number =
  buffer.add_string column.digits (string_of_int number);
  column.count <- column.count + 1;
  buffer.add_string column.digits (if column.count mod 18 == 0 then ",\n" else ",");;

(* Classes of symbols *)

(* Class 0 has the symbols that no edge takes. *)
let classify machine =
  let seen = int_lists.new () and distinct = ref [] and class_of = make_vect (charset.eof + 1) 0 in
  let note edge =
    let known = int_lists.count seen in
    if int_lists.number seen (charset.key edge.symbols) == known then
      distinct := edge.symbols :: !distinct in
  do_vect (fun state -> do_list note state.edges) machine.states;
  let classes = charset.classes (vect_of_list !distinct) in
  let assign index (symbols, _) =
    cpp_sets.do_members (fun symbol -> class_of.(symbol) <- index + 1) symbols in
  lists.do_indexed assign classes;
  (class_of, list_length classes + 1);;

let first_class t symbols = t.class_of.(fst (hd (charset.ranges symbols)));;

let is_one_class t symbols =
  let wanted = first_class t symbols in
  let rec all low high = low > high || t.class_of.(low) == wanted && all (low + 1) high in
  for_all (fun (low, high) -> all low high) (charset.ranges symbols);;

(* Moves and steps *)

let rec encode = function
  | [] -> [-1]
  | move :: rest ->
      let origin = match move.origin with Here -> -1 | Unset -> -2 | Register from -> from in
      move.into :: origin :: encode rest;;

let code_offset t numbers =
  table.find_or_add t.code_offsets (int_lists.number t.code_numbers numbers)
    (fun () -> let offset = t.code.count in do_list (push t.code) numbers; offset);;

let step t edge =
  if edge.moves == [] then edge.target else -2 - code_offset t (edge.target :: encode edge.moves);;

(* Takes pairs of symbols and their step. *)
let row_offset t steps =
  let known = int_lists.count t.row_numbers in
  let key = flat_map (fun (symbols, next) -> next :: charset.key symbols @ [-1]) steps in
  let number = int_lists.number t.row_numbers key in
  if number == known then begin
    let row = make_vect t.class_count stuck in
    let fill (symbols, next) =
      cpp_sets.do_members (fun symbol -> row.(t.class_of.(symbol)) <- next) symbols in
    do_list fill steps;
    do_vect (push t.rows) row
  end;
  number * t.class_count;;

(* The row, the odd class and its step. In the row, the odd class goes where the most ranges go. *)
let transitions t state =
  let steps = lists.map_in_order (fun edge -> (edge.symbols, step t edge)) state.edges in
  let width (symbols, _) = list_length (charset.key symbols) in
  let widest = it_list (fun a b -> if width b > width a then b else a) (hd steps) steps in
  let is_odd candidate =
    (candidate != widest || tl steps == []) && is_one_class t (fst candidate) in
  match lists.find_opt is_odd steps with
  | None -> [row_offset t steps; -1; stuck]
  | Some odd ->
      let others = exceptq widest (exceptq odd steps) in
      let shared =
        if odd == widest then []
        else (charset.union (fst widest) (fst odd), snd widest) :: others in
      [row_offset t shared; first_class t (fst odd); snd odd];;

(* States *)

let loop_number t bytes =
  if charset.is_empty bytes then -1
  else table.find_or_add t.loops (cpp_sets.name t.sets bytes) (fun () -> table.length t.loops);;

let write_state out t number state =
  let accepted =
    match state.verdict with
    | Some verdict -> [verdict.winner; code_offset t (encode verdict.results)]
    | None -> [-1; 0] in
  let loop = loop_number t (dfa_analysis.loop_of number state) in
  let ways = if state.edges == [] then [-1; -1; stuck] else transitions t state in
  output_text.add_all out
    ["{"; lists.join "," (map string_of_int (accepted @ loop :: ways));
     (if number mod 4 == 3 then "},\n" else "},")];;

let write out sets name machine =
  let class_of, class_count = classify machine and classes = new_column () in
  let t =
    {sets = sets; class_of = class_of; class_count = class_count; rows = new_column ();
     row_numbers = int_lists.new (); code = new_column (); code_offsets = table.new 16;
     code_numbers = int_lists.new (); loops = table.new 16} in
  let open_array element part =
    output_text.add_all out ["inline constexpr "; element; " "; name; "_"; part; "[] = {\n"] in
  (* An array cannot be empty, so each ends with an element that is never read. *)
  let write_array element part column =
    open_array element part;
    output_text.add_all out [buffer.contents column.digits; "0};\n"] in
  open_array "State" "states";
  for number = 0 to vect_length machine.states - 1 do
    write_state out t number machine.states.(number)
  done;
  output_text.add out "};\n";
  do_vect (push classes) class_of;
  write_array "std::int16_t" "classes" classes;
  write_array "std::int32_t" "rows" t.rows;
  write_array "std::int32_t" "code" t.code;
  open_array "Loop" "loops";
  do_list (fun set -> output_text.add_all out [set; "::skip, "]) (table.keys t.loops);
  output_text.add_all out
    ["nullptr};\ninline constexpr Automaton "; name; " = {\n    "; name; "_classes, "; name;
     "_states, "; name; "_rows, "; name; "_code, "; name; "_loops};\n\n"];;
