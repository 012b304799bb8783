(* A vector of bytes is compared with each range of a set, so a set is spelled in the way that takes
   the fewest instructions: by its own ranges or by those of its complement, and with a range of
   capitals folded into the same range of small letters. *)

type range = {low : int; high : int; folded : bool};;

type t = {numbers : int_lists.t; mutable named : charset.t list  (* latest first *)};;

let new () = {numbers = int_lists.new (); named = []};;

let name_of number = "set" ^ string_of_int number;;

let name sets bytes =
  let known = int_lists.count sets.numbers in
  let number = int_lists.number sets.numbers (charset.key bytes) in
  if number == known then sets.named <- bytes :: sets.named;
  name_of number;;

let case_bit = 32;;

let spell bytes =
  let rec fold = function
    | [] -> []
    | (low, high) :: rest ->
        let small = (low + case_bit, high + case_bit) in
        if low land case_bit == 0 && low / case_bit == high / case_bit && mem small rest then
          {low = fst small; high = snd small; folded = true} :: fold (except small rest)
        else {low = low; high = high; folded = false} :: fold rest in
  fold (charset.ranges bytes);;

let cost ranges =
  let add sum range =
    sum + (if range.low == range.high then 2 else 3) + (if range.folded then 1 else 0) in
  it_list add 0 ranges;;

let declare_one out number bytes =
  let own = spell bytes and others = spell (charset.diff charset.all_bytes bytes) in
  let inside = cost own < cost others in
  let write range =
    output_text.add_all out
      [", Range<"; string_of_int range.low; ", "; string_of_int range.high;
       (if range.folded then ", 0x20>" else ">")] in
  output_text.add_all out ["using "; name_of number; " = Set<"; string_of_bool inside];
  do_list write (if inside then own else others);
  output_text.add out ">;\n";;

let declare out sets = lists.do_indexed (declare_one out) (rev sets.named);;

let do_members action symbols =
  do_list (fun (low, high) -> for symbol = low to high do action symbol done)
    (charset.ranges symbols);;
