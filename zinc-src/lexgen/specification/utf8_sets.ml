(* UTF-8 writes a code point as digits of six bits, with a mark on each. So a set of them is a
   tree: choose the first digit, then match the rest. Digits with the same rest share a branch. *)

#open "regexp";;

let scalars = charset.union (charset.range 0 0xD7FF) (charset.range 0xE000 0x10FFFF);;

let ascii = charset.range 0 127;;

(* Sorts ascending ranges by their digit above [shift] bits, and keeps the lower bits of each. *)
let rec by_first_digit shift = function
  | [] -> []
  | (low, high) :: rest ->
      let digit = low lsr shift in
      let base = digit lsl shift and next = (digit + 1) lsl shift in
      let piece = (low - base, min high (next - 1) - base) in
      match by_first_digit shift (if high < next then rest else (next, high) :: rest) with
      | (same, pieces) :: others when same == digit -> (digit, piece :: pieces) :: others
      | others -> (digit, [piece]) :: others;;

let marked mark ranges =
  Bytes (charset.of_ranges (map (fun (low, high) -> (mark + low, mark + high)) ranges));;

let rec any_of = function
  | [] -> Bytes charset.empty
  | [only] -> only
  | first :: rest -> Choice (first, any_of rest);;

let rec branches mark shift ranges =
  let rest_key (_, pieces) = flat_map (fun (low, high) -> [low; high]) pieces in
  let branch alike =
    Sequence (marked mark (map (fun (digit, _) -> (digit, digit)) alike),
              any_of (branches 0x80 (shift - 6) (snd (hd alike)))) in
  if ranges == [] then []
  else if shift == 0 then [marked mark ranges]
  else map branch (int_lists.group rest_key (by_first_digit shift ranges));;

(* For each length: its code points, the mark of its first byte, and the bits after that byte. *)
let lengths =
  [(0, 0x7F, 0, 0); (0x80, 0x7FF, 0xC0, 6); (0x800, 0xFFFF, 0xE0, 12);
   (0x10000, 0x10FFFF, 0xF0, 18)];;

let expression points =
  let of_length (low, high, mark, shift) =
    branches mark shift (charset.ranges (charset.inter points (charset.range low high))) in
  any_of (flat_map of_length lengths);;

let wide_character text at =
  match encoding.decode encoding.Utf8 text at with
  | _, 1 -> None
  | found -> Some found;;
