let fail () = fst (obj.magic Failed);;

let failed result = result == fail ();;

(* Cells *)

let cells = ref 0;;

let new_number () = incr cells; !cells;;

let has_cells () = !cells > 0;;

(* The trail is linked from older entries to newer ones, and only its last entry is a root. So the
   collector frees whatever no mark can reach, and a loop may set cells for ever. *)
type mark = {cell : obj.obj cell; mutable next : mark};;

let rec nowhere = {cell = {number = 0; content = None}; next = nowhere};;

let last = ref {cell = nowhere.cell; next = nowhere};;

let set cell contents =
  let entry = {cell = obj.magic cell; next = nowhere} in
  cell.content <- Some contents;
  (!last).next <- entry;
  last := entry;;

let mark () = !last;;

let rec empty_from entry =
  if entry != nowhere then begin
    entry.cell.content <- None;
    empty_from entry.next
  end;;

let unwind entry =
  empty_from entry.next;
  entry.next <- nowhere;
  last := entry;;

let undo entry = if entry != !last then unwind entry;;

(* Effects *)

let effects = ref 0;;

let silent = ref false;;

let write text =
  incr effects;
  if not !silent then print_string text;;

let left_rml = ref false;;

let has_left_rml () = !left_rml;;

let leave_rml () = incr effects; left_rml := true;;

(* The program *)

let arguments () = tl (list_of_vect sys.command_line);;

let no_cause = "Main.main failed. To see why, run or build it with --why.\n";;

let give_up report = flush std_out; prerr_string report; exit 1;;

let start main = if failed (main (arguments ())) then give_up no_cause;;
