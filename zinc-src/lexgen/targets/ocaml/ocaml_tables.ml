(* A state is a row of integers. There is a column for each run of bytes that no edge divides, one
   for the end of the input, one for the state's own clause and one for the step that holds its
   results. A cell says what to do:

     r >= 0      go to the row that begins at r
     -1 - 2k     take the step at k: the edge has moves, or leaves a match behind
     -2          end with the last match, or none; in the last two columns, nothing
     -4 - 2k     end here with clause k, which has no results

   A step is a run in a vector of integers: the target, the number of moves, then a register and an
   origin for each (-2 for here, -1 for unset).

   The file holds one string, which is unpacked when the program starts: the column of each byte;
   the integers of the steps, plus 2; then the cells, as pairs of a repeat count and a code. A code
   is twice the target's number, or else [2 * lnot cell + 1]. A number is written in base 32, its
   last digit counted from '0' and the others from '^'. *)

#open "automaton";;

let add_number out number =
  let add_digit zero n = buffer.add_char out (char_of_int (int_of_char zero + n land 31)) in
  let rec add_leading n = if n > 0 then (add_leading (n lsr 5); add_digit '^' n) in
  add_leading (number lsr 5);
  add_digit '0' number;;

let code_of cell = 2 * (-1 - cell) + 1;;

let nothing = code_of (-2);;

let accept clause = code_of (-4 - 2 * clause);;

(* Steps *)

type steps = {
  packed : buffer.t;
  mutable size : int;
  known : int_lists.t;
  places : (int, int) table.t  (* from a step's number in [known] to its index *)
};;

let step steps target moves =
  let origin = function Here -> -2 | Unset -> -1 | Register register -> register in
  let numbers =
    target :: list_length moves :: flat_map (fun move -> [move.into; origin move.origin]) moves in
  let append () =
    let index = steps.size in
    do_list (fun n -> add_number steps.packed (n + 2)) numbers;
    steps.size <- index + list_length numbers;
    index in
  code_of (-1 - 2 * table.find_or_add steps.places (int_lists.number steps.known numbers) append);;

(* Rows *)

(* The column of each symbol, and last the number of those columns. *)
let columns_of machine =
  let begins = make_vect (charset.eof + 2) false and columns = make_vect (charset.eof + 2) 0 in
  let cut (low, high) = begins.(low) <- true; begins.(high + 1) <- true in
  let cut_edge edge = do_list cut (charset.ranges edge.symbols) in
  cut (charset.eof, charset.eof);
  do_vect (fun state -> do_list cut_edge state.edges) machine.states;
  for symbol = 1 to charset.eof + 1 do
    columns.(symbol) <- columns.(symbol - 1) + (if begins.(symbol) then 1 else 0)
  done;
  columns;;

let row_of machine columns width steps state =
  let row = make_vect width nothing in
  (match state.verdict with
   | Some {winner = clause; results = []} -> fill_vect row 0 (width - 1) (accept clause)
   | Some {winner = clause; results = moves} ->
       row.(width - 2) <- accept clause;
       row.(width - 1) <- step steps 0 moves
   | None -> ());
  let fill edge =
    let leaves_match = state.verdict != None && machine.states.(edge.target).verdict == None in
    let code =
      if leaves_match || edge.moves != [] then step steps edge.target edge.moves
      else 2 * edge.target in
    let fill_range (low, high) =
      fill_vect row columns.(low) (columns.(high + 1) - columns.(low)) code in
    do_list fill_range (charset.ranges edge.symbols) in
  do_list fill state.edges;
  row;;

let pack_row out row =
  let first = ref 0 and width = vect_length row in
  for past = 1 to width do
    if past == width || row.(past) != row.(!first) then begin
      add_number out (past - !first);
      add_number out row.(!first);
      first := past
    end
  done;;

let line_width = 96;;

let write_literal out text =
  let length = string_length text in
  output_text.add out "\n  \"";
  for line = 0 to (length - 1) / line_width do
    let from = line * line_width in
    output_text.add_all out ["\\\n  "; sub_string text from (min line_width (length - from))]
  done;
  output_text.add out "\"\n";;

let write out suspends machine =
  let columns = columns_of machine and cells = buffer.new 4096 in
  let width = columns.(charset.eof + 1) + 2 in
  let steps =
    {packed = buffer.new 256; size = 0; known = int_lists.new (); places = table.new 64} in
  for byte = 0 to 255 do add_number steps.packed columns.(byte) done;
  do_vect (fun state -> pack_row cells (row_of machine columns width steps state)) machine.states;
  output_text.add_all out
    ["let tables = unpack ";
     lists.join " " (map string_of_int [width; vect_length machine.states; steps.size]);
     (if suspends then " true" else " false")];
  write_literal out (buffer.contents steps.packed ^ buffer.contents cells);
  let first_row =
    match machine.line_start * width with
    | 0 -> "0"
    | row -> concat ["(if at_line_start s i then "; string_of_int row; " else 0)"] in
  output_text.add_all out
    ["let[@inline] start b s i n =\n  b.lex_last_action <- -1;\n";
     "  run tables b s i n tables.columns tables.rows "; first_row; "\n";
     "let enter b row = go tables b b.lex_curr_pos row\n"];;
