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

let rec without_captures expression =
  match expression with
  | Sequence (first, second) -> Sequence (without_captures first, without_captures second)
  | Choice (left, right) -> Choice (without_captures left, without_captures right)
  | Star body -> Star (without_captures body)
  | Plus body -> Plus (without_captures body)
  | Capture (body, _) -> without_captures body
  | Epsilon | Skip | Bytes _ | Eof | Set_tag _ | Clear_tag _ -> expression;;

let rec copies count body rest =
  if count == 0 then rest else copies (count - 1) body (sequence body rest);;

(* Optional rounds nest, as in [(r (r r?)?)?], so that a run is in only one of them at a time. *)
let rec up_to count body rest =
  if count == 0 then rest else up_to (count - 1) body (Choice (sequence body rest, Epsilon));;

let repeat least most body =
  match least, most with
  | 0, None -> Star body
  | 0, Some bound -> up_to bound body Epsilon
  | 1, None -> Plus body
  | 1, Some 1 -> body
  | _, None -> copies (least - 1) (without_captures body) (Plus body)
  | _, Some bound ->
      let bare = without_captures body in
      if bare = body then copies least body (up_to (bound - least) body Epsilon)
      else copies (least - 1) bare (sequence (up_to (bound - least) bare Epsilon) body);;

let rec is_nullable = function
  | Epsilon | Skip | Star _ | Set_tag _ | Clear_tag _ -> true
  | Bytes _ | Eof -> false
  | Sequence (first, second) -> is_nullable first && is_nullable second
  | Choice (left, right) -> is_nullable left || is_nullable right
  | Plus body -> is_nullable body
  | Capture (body, _) -> is_nullable body;;

let rec fixed_length = function
  | Epsilon | Skip | Eof | Set_tag _ | Clear_tag _ -> Some 0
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

let max_parts = 2000000;;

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
      | Epsilon | Skip | Bytes _ | Eof | Set_tag _ | Clear_tag _ -> budget - 1 in
  spend limit expression < 0;;
