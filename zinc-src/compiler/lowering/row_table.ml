(* The method is that of section 4.3.4 of the ZINC report. Typing proves that a label is present, so
   a table need not hold the labels: it is enough that no two of them share a slot.

   The least size that parts n numbers grows nearly as the square of n, and so does the search for
   it. So a wide record first deals its labels into buckets of about four, with a table for each. *)

let narrow_limit = 64 and labels_per_bucket = 4;;

(* Entries are the numbers of labels, with their positions. The search ends soon: a prime size only
   fails if it divides a difference, and a difference of 32 bits has at most nine prime factors. *)
let slots entries =
  let rec from size =
    let positions = make_vect size (-1) in
    let place (number, position) =
      positions.(number mod size) < 0 && (positions.(number mod size) <- position; true) in
    if for_all place entries then map_vect (max 0) positions else from (size + 1) in
  from (list_length entries);;

let make labels =
  let entries = lists.map_indexed (fun position label -> (rows.number label, position)) labels
  and count = list_length labels in
  if count <= narrow_limit then begin
    let positions = slots entries in
    let bytes = make_string (vect_length positions) '\000' in
    for i = 0 to vect_length positions - 1 do bytes.[i] <- char_of_int positions.(i) done;
    Narrow bytes
  end else begin
    let buckets = make_vect (count / labels_per_bucket) [] in
    let deal entry =
      let i = fst entry mod vect_length buckets in
      buckets.(i) <- entry :: buckets.(i) in
    do_list deal entries;
    Wide (map_vect slots buckets)
  end;;

let position table label =
  let number = rows.number label in
  let step slots = slots.(number mod vect_length slots) in
  match table with
    Narrow bytes -> int_of_char bytes.[number mod string_length bytes]
  | Wide buckets -> step (step buckets);;
