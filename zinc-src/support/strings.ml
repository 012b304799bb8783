(* String functions that the library lacks. *)

let holds_at text offset part =
  let length = string_length part in
  offset + length <= string_length text && sub_string text offset length = part;;

let begins_with text part = holds_at text 0 part;;

let from text offset = sub_string text offset (string_length text - offset);;

let lower = function 'A' .. 'Z' as c -> char_of_int (int_of_char c + 32) | c -> c;;

let lower_case text =
  let lowered = create_string (string_length text) in
  for i = 0 to string_length text - 1 do lowered.[i] <- lower text.[i] done;
  lowered;;

let hexadecimal bytes =
  let digits = "0123456789abcdef" and text = create_string (2 * string_length bytes) in
  for i = 0 to string_length bytes - 1 do
    text.[2 * i] <- digits.[int_of_char bytes.[i] / 16];
    text.[2 * i + 1] <- digits.[int_of_char bytes.[i] mod 16]
  done;
  text;;

let quote text = concat ["`"; text; "`"];;

let counted number noun =
  concat [string_of_int number; " "; noun; (if number == 1 then "" else "s")];;

let columns rows =
  let width = it_list (fun widest (left, _) -> max widest (string_length left)) 0 rows in
  let row (left, right) =
    ["  "; left; make_string (width + 2 - string_length left) ' '; right; "\n"] in
  concat (flat_map row rows);;
