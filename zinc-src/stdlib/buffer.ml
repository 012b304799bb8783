(* A buffer is the used part of a string, which is doubled when it is full. *)

type t = {mutable bytes : string; mutable used : int};;

let new guess = {bytes = create_string (if guess < 15 then 15 else guess); used = 0};;

let grow b needed =
  let doubled = 2 * string_length b.bytes in
  let larger = create_string (if needed > doubled then needed else doubled) in
  blit_string b.bytes 0 larger 0 b.used;
  b.bytes <- larger;;

let add_char b c =
  let position = b.used in
  if position = string_length b.bytes then grow b (position + 1);
  b.bytes.[position] <- c;
  b.used <- position + 1;;

let add_range b s start count =
  let needed = b.used + count in
  if needed > string_length b.bytes then grow b needed;
  blit_string s start b.bytes b.used count;
  b.used <- needed;;

let add_string b s = add_range b s 0 (string_length s);;

let add_sub_string b s start count =
  if start < 0 || count < 0 || start > string_length s - count then invalid_arg "add_sub_string"
  else add_range b s start count;;

let length b = b.used;;

let clear b = b.used <- 0;;

let contents b = sub_string b.bytes 0 b.used;;
