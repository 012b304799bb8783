let require caller base text start length =
  if base < 2 || base > 16 || start < 0 || length < 0 || start > string_length text - length then
    invalid_arg caller;;

let rec find c text start stop =
  if start >= stop then stop else if text.[start] = c then start else find c text (start + 1) stop;;

let is_skipped = function ' ' | '\t' | '\n' | '\r' | '\\' -> true | _ -> false;;

(* Too large for any base if it is not a digit. *)
let digit_value = function
    '0' .. '9' as c -> int_of_char c - int_of_char '0'
  | 'A' .. 'F' as c -> int_of_char c - int_of_char 'A' + 10
  | _ -> max_int;;

(* Whether the sign is negative, and where the digits start. *)
let rec sign text start stop =
  if start = stop then (false, start) else
  match text.[start] with
    '-' -> (true, start + 1)
  | '+' -> (false, start + 1)
  | c -> if is_skipped c then sign text (start + 1) stop else (false, start);;

let each_digit visit base text start stop =
  for i = start to stop - 1 do
    let c = text.[i] in
    if digit_value c < base then visit c else if not is_skipped c then failwith "invalid digit"
  done;;

(* A power beyond this is too large for any memory, so a larger exponent need not be told apart. *)
let largest_exponent = max_int / 16;;

let exponent text start stop =
  let (negative, first) = sign text start stop and n = ref 0 in
  each_digit (fun c -> n := min largest_exponent (10 * !n + digit_value c)) 10 text first stop;
  if negative then - !n else !n;;

(* Drops the zeros that end a fraction. *)
let trimmed negative digits scale =
  let rec significant n = if n > 0 && digits.[n - 1] = '0' then significant (n - 1) else n in
  let length = string_length digits in
  match significant length with
    0 -> {negative = false; digits = ""; scale = 0}
  | least ->
      let dropped = max 0 (min (length - least) (- scale)) in
      let kept = if dropped = 0 then digits else sub_string digits 0 (length - dropped) in
      {negative = negative; digits = kept; scale = scale + dropped};;

(* [point] and [mark] are the places of the point and of the [e]. One that is missing has the place
   of what would follow it. *)
let read base text start point mark stop =
  let (negative, first) = sign text start point and digits = buffer.new (mark - start) in
  each_digit (buffer.add_char digits) base text first point;
  let before_point = buffer.length digits in
  each_digit (buffer.add_char digits) base text (point + 1) mark;
  let power = if mark < stop then exponent text (mark + 1) stop else 0 in
  trimmed negative (buffer.contents digits) (power - (buffer.length digits - before_point));;

let decimal base text start stop =
  let mark = find 'e' text start stop in
  read base text start (find '.' text start mark) mark stop;;

let whole base text start stop = read base text start stop stop stop;;

let zeros count = try make_string count '0' with Invalid_argument _ -> raise Out_of_memory;;
