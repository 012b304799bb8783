(* Building and measuring regular expressions. *)

let sequence first second =
  match first, second with
  | Epsilon, _ -> second
  | _, Epsilon -> first
  | _ -> Sequence (first, second);;

let choice left right =
  match left, right with
  | Bytes a, Bytes b -> Bytes (charset.union a b)
  | _ -> Choice (left, right);;

let of_string text =
  let result = ref Epsilon in
  for index = string_length text - 1 downto 0 do
    result := sequence (Bytes (charset.single (int_of_char text.[index]))) !result
  done;
  !result;;

let rec fixed_length = function
  | Epsilon | Eof | Set_tag _ | Clear_tag _ -> Some 0
  | Bytes _ -> Some 1
  | Star _ | Plus _ -> None
  | Capture (body, _) -> fixed_length body
  | Sequence (first, second) ->
      (match fixed_length first, fixed_length second with
       | Some a, Some b -> Some (a + b)
       | _ -> None)
  | Choice (left, right) ->
      let length = fixed_length left in
      if length = fixed_length right then length else None;;

let is_larger_than limit expression =
  let rec spend budget expression =
    if budget < 0 then budget
    else
      match expression with
      | Sequence (a, b) -> spend (spend (budget - 1) a) b
      | Choice (a, b) -> spend (spend (budget - 1) a) b
      | Star body -> spend (budget - 1) body
      | Plus body -> spend (budget - 1) body
      | Capture (body, _) -> spend (budget - 1) body
      | Epsilon | Bytes _ | Eof | Set_tag _ | Clear_tag _ -> budget - 1 in
  spend limit expression < 0;;
