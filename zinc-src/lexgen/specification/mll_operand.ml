(* Sets of bytes and of code points. The two agree on ASCII, so a set within it is of either kind;
   above 127 they do not mix. *)

#open "regexp";;
#open "mll_error";;

let expression = function
  | Byte_set bytes -> Bytes bytes
  | Point_set points -> utf8_sets.expression points
  | Compound whole -> whole;;

let of_string text =
  if string_length text == 1 then Byte_set (charset.single (int_of_char text.[0]))
  else
    match if text = "" then None else utf8_sets.wide_character text 0 with
    | Some (point, width) when width == string_length text -> Point_set (charset.single point)
    | _ -> Compound (regexp.of_string text);;

let is_ascii members = charset.is_empty (charset.diff members utf8_sets.ascii);;

(* An operation on two sets, if they have a kind in common. *)
let combined operation left right =
  match left, right with
  | Byte_set a, Byte_set b -> Some (Byte_set (operation a b))
  | Point_set a, Point_set b -> Some (Point_set (operation a b))
  | Point_set a, Byte_set b when is_ascii b -> Some (Point_set (operation a b))
  | Byte_set a, Point_set b when is_ascii a -> Some (Point_set (operation a b))
  | _ -> None;;

let choice left right =
  match combined charset.union left right with
  | Some both -> both
  | None -> Compound (regexp.choice (expression left) (expression right));;

let on_sets operation (left_at, left) (right_at, right) =
  match combined operation left right, left, right with
  | Some result, _, _ -> result
  | None, Compound _, _ -> fail left_at Not_a_set
  | None, _, Compound _ -> fail right_at Not_a_set
  | None, Byte_set _, _ -> fail left_at (Bytes_among_points right_at)
  | None, _, _ -> fail right_at (Bytes_among_points left_at);;

let union left right = on_sets charset.union left right;;

let difference left right = on_sets charset.diff left right;;

let complement = function
  | Byte_set bytes -> Byte_set (charset.diff charset.all_bytes bytes)
  | Point_set points -> Point_set (charset.diff utf8_sets.scalars points)
  | Compound _ -> invalid_arg "mll_operand.complement";;

(* Case. ASCII needs no table. *)

let with_ascii_cases members =
  let moved low high distance =
    charset.ranges (charset.inter members (charset.range (int_of_char low) (int_of_char high)))
    |> map (fun (first, last) -> (first + distance, last + distance)) in
  charset.union members (charset.of_ranges (moved 'a' 'z' (-32) @ moved 'A' 'Z' 32));;

let caseless_set at = function
  | Byte_set bytes -> Byte_set (with_ascii_cases bytes)
  | Point_set points when is_ascii points -> Point_set (with_ascii_cases points)
  | Point_set points -> Point_set (unicode_tables.with_other_cases at points)
  | Compound _ -> invalid_arg "mll_operand.caseless_set";;

let caseless_string at text =
  let rec from offset =
    if offset == string_length text then Compound Epsilon
    else
      let letter, width =
        match utf8_sets.wide_character text offset with
        | Some (point, width) -> (Point_set (charset.single point), width)
        | None -> (Byte_set (charset.single (int_of_char text.[offset])), 1) in
      let first = caseless_set at letter in
      if offset + width == string_length text then first
      else Compound (Sequence (expression first, expression (from (offset + width)))) in
  from 0;;
