(* LEB128 holds seven bits in a byte, the lowest first; the top bit says that more follow. In the
   signed form, the highest bit written is the sign. *)

(* [char_of_int] without its check, for a number already cut to eight bits. *)
value unchecked_char : int -> char = 1 "%identity";;

let add_byte out n = buffer.add_char out (unchecked_char (n land 255));;

let rec add_number out n =
  if n < 128 then add_byte out n
  else begin add_byte out (n lor 128); add_number out (n lsr 7) end;;

let rec add_integer out n =
  if n >= -64 && n < 64 then add_byte out (n land 127)
  else begin add_byte out (n lor 128); add_integer out (n asr 7) end;;

let add_string out s = add_number out (string_length s); buffer.add_string out s;;

let add_list out add_item all =
  add_number out (vect_length all);
  for i = 0 to vect_length all - 1 do add_item out all.(i) done;;

let add_fixed out size n = for i = 0 to size - 1 do add_byte out (n lsr (8 * i)) done;;

type reader = {bytes : string; mutable offset : int};;

let reader bytes offset = {bytes = bytes; offset = offset};;

let remaining input = string_length input.bytes - input.offset;;

let too_short () = raise (Malformed "the data ends too soon");;
let too_large () = raise (Malformed "a number is too large");;

let byte input =
  let at = input.offset in
  if at >= string_length input.bytes then too_short ()
  else begin input.offset <- at + 1; int_of_char input.bytes.[at] end;;

let rec digits input signed shift low =
  let next = if shift > 56 then too_large () else byte input in
  let bits = low lor ((next land 127) lsl shift) in
  if next >= 128 then digits input signed (shift + 7) bits
  else if signed && next >= 64 && shift < 56 then bits - (1 lsl (shift + 7))
  else bits;;

let integer input = digits input true 0 0;;

let number input =
  let first = byte input in
  let n = if first < 128 then first else digits input false 7 (first - 128) in
  if n < 0 then too_large () else n;;

let raw input size =
  if size > remaining input then too_short ()
  else begin
    input.offset <- input.offset + size;
    sub_string input.bytes (input.offset - size) size
  end;;

let text input = raw input (number input);;

(* Each item takes at least a byte, so a damaged count cannot ask for much memory. *)
let count input = let n = number input in if n > remaining input then too_short () else n;;

let items input read_item = init_vect (count input) (fun _ -> read_item input);;

let consumed_by read input =
  let start = input.offset in
  let _ = read input in
  sub_string input.bytes start (input.offset - start);;

let fixed input size =
  let n = ref 0 in
  for i = 0 to size - 1 do n := !n lor (byte input lsl (8 * i)) done;
  if !n < 0 then too_large () else !n;;
