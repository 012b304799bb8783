(* A short trace is held back, so that each column is as narrow as its contents allow. A long one
   is printed as it comes, with each column at its greatest width. *)

type t =
  {greatest : int list;
   share : int;                         (* the greatest width of a part of the state *)
   mutable held : string list list;     (* the latest first *)
   mutable streaming : bool};;

let most_held = 2000;;
let state_width = 100;;
let address_width = 7;;
let instruction_width = 27;;

let start headings most_rows =
  let share = min 40 (state_width / list_length headings) in
  let step_width = max 4 (string_length (string_of_int most_rows)) in
  {greatest = [step_width; address_width; instruction_width] @ map (fun _ -> share) headings;
   share = share; held = [["step"; "at"; "instruction"] @ headings]; streaming = false};;

let print_row widths cells =
  let rec print column = function
      (width :: widths, cell :: (_ :: _ as cells)) ->
        print_string ((if column < 2 then picture.flush_right else picture.flush_left) width cell);
        print_string "  ";
        print (column + 1) (widths, cells)
    | (_, cells) -> do_list print_string cells; print_string "\n" in
  print 0 (widths, cells);;

let release table widths = do_list (print_row widths) (rev table.held); table.held <- [];;

let row table step address instruction state =
  let cells =
    [string_of_int step; (if address < 0 then "-" else string_of_int address);
     picture.clip instruction_width (picture.text instruction)]
    @ map (picture.clip table.share) state in
  if table.streaming then print_row table.greatest cells
  else begin
    table.held <- cells :: table.held;
    if step = most_held then begin release table table.greatest; table.streaming <- true end
  end;;

let finish table =
  let widen = map2 (fun width cell -> max width (string_length cell)) in
  release table (it_list widen (map (fun _ -> 0) table.greatest) table.held);
  print_string "\n";;
