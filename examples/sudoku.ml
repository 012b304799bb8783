(* Solves the sudoku on standard input: zinc run examples/sudoku.ml < examples/sudoku.in
   Sets of digits are bit masks. The search always fills the cell that has the fewest choices. *)

let grid = make_vect 81 0;;

(* The digits used in each of the 9 rows, 9 columns and 9 boxes. *)
let used = make_vect 27 0;;

let groups cell = [cell / 9; 9 + cell mod 9; 18 + cell / 27 * 3 + cell mod 9 / 3];;

let choices cell =
  let taken = it_list (fun set group -> set lor used.(group)) 0 (groups cell) in
  find_all (fun digit -> taken land (1 lsl digit) = 0) [1; 2; 3; 4; 5; 6; 7; 8; 9];;

(* Writes a digit into an empty cell, or takes it out again. *)
let toggle cell digit =
  grid.(cell) <- grid.(cell) lxor digit;
  do_list (fun group -> used.(group) <- used.(group) lxor (1 lsl digit)) (groups cell);;

let tightest_cell () =
  let best = ref None in
  for cell = 0 to 80 do
    if grid.(cell) = 0 then
      match (!best, choices cell) with
        (Some (_, fewest), digits) when list_length fewest <= list_length digits -> ()
      | (_, digits) -> best := Some (cell, digits)
  done;
  !best;;

let rec solve () =
  match tightest_cell () with
    None -> true
  | Some (cell, digits) ->
      exists (fun digit -> toggle cell digit; solve () || (toggle cell digit; false)) digits;;

(* Reads 81 cells, each a digit or a dot, and says whether the clues agree. *)
let rec read cell =
  cell = 81 ||
  match input_char std_in with
    '1' .. '9' as c ->
      let digit = int_of_char c - int_of_char '0' in
      mem digit (choices cell) && (toggle cell digit; read (cell + 1))
  | '.' | '0' -> read (cell + 1)
  | _ -> read cell;;

try
  if read 0 && solve () then
    for cell = 0 to 80 do
      print_int grid.(cell);
      if cell mod 9 = 8 then print_newline ()
    done
  else print_endline "no solution"
with End_of_file -> prerr_endline "expected 81 cells"; exit 1;;
