(* Decoding UTF-8, UTF-16 and single-byte text, and the few facts about characters that names and
   messages need. *)

let byte text offset = int_of_char text.[offset];;

(* The length of the well-formed sequence of several bytes at an offset, or 0. The bounds on the
   second byte exclude overlong forms, surrogates and codes above U+10FFFF. *)
let sequence_length text offset =
  let within index low high =
    offset + index < string_length text
    && byte text (offset + index) >= low && byte text (offset + index) <= high in
  let first = byte text offset in
  if first < 0xC2 || first > 0xF4 then 0
  else
    let low = if first = 0xE0 then 0xA0 else if first = 0xF0 then 0x90 else 0x80
    and high = if first = 0xED then 0x9F else if first = 0xF4 then 0x8F else 0xBF in
    if not within 1 low high then 0
    else if first < 0xE0 then 2
    else if not within 2 0x80 0xBF then 0
    else if first < 0xF0 then 3
    else if within 3 0x80 0xBF then 4
    else 0;;

let guess text =
  let length = string_length text in
  let rec scan offset sequences strays =
    if offset >= length then
      if sequences + strays = 0 then Ascii else if sequences > strays then Utf8 else Single_byte
    else if int_of_char text.[offset] < 128 then scan (offset + 1) sequences strays
    else
      match sequence_length text offset with
        0 -> scan (offset + 1) sequences (strays + 1)
      | size -> scan (offset + size) (sequences + 1) strays in
  scan 0 0 0;;

(* Bytes 128 to 159, where Windows-1252 departs from Latin-1. *)
let windows_1252 =
  [|0x20AC; 0x0081; 0x201A; 0x0192; 0x201E; 0x2026; 0x2020; 0x2021;
    0x02C6; 0x2030; 0x0160; 0x2039; 0x0152; 0x008D; 0x017D; 0x008F;
    0x0090; 0x2018; 0x2019; 0x201C; 0x201D; 0x2022; 0x2013; 0x2014;
    0x02DC; 0x2122; 0x0161; 0x203A; 0x0153; 0x009D; 0x017E; 0x0178|];;

let decode kind text offset =
  let first = byte text offset in
  match if first >= 128 && kind = Utf8 then sequence_length text offset else 0 with
    0 -> (if first >= 128 && first < 160 then windows_1252.(first - 128) else first), 1
  | size ->
      let code = ref (first land (0xFF lsr (size + 1))) in
      for index = 1 to size - 1 do
        code := (!code lsl 6) lor (byte text (offset + index) land 0x3F)
      done;
      !code, size;;

let add_utf8 out code =
  let add bits = buffer.add_char out (char_of_int bits) in
  let add_tail shift = add (0x80 lor ((code lsr shift) land 0x3F)) in
  if code < 0x80 then add code
  else if code < 0x800 then (add (0xC0 lor (code lsr 6)); add_tail 0)
  else if code < 0x10000 then (add (0xE0 lor (code lsr 12)); add_tail 6; add_tail 0)
  else (add (0xF0 lor (code lsr 18)); add_tail 12; add_tail 6; add_tail 0);;

let to_utf8 kind text =
  let out = buffer.new (string_length text) in
  let rec copy offset =
    if offset < string_length text then begin
      let (code, size) = decode kind text offset in
      add_utf8 out code;
      copy (offset + size)
    end in
  copy 0;
  buffer.contents out;;

let of_utf16 order bytes start =
  let length = string_length bytes in
  let out = buffer.new length in
  let code_unit offset =
    match order with
      Little_endian -> byte bytes offset + 256 * byte bytes (offset + 1)
    | Big_endian -> 256 * byte bytes offset + byte bytes (offset + 1) in
  let rec copy offset =
    if offset = length then Some (buffer.contents out)
    else if offset + 2 > length then None
    else
      let first = code_unit offset in
      if first < 0xD800 || first > 0xDFFF then (add_utf8 out first; copy (offset + 2))
      else if first >= 0xDC00 || offset + 4 > length then None
      else
        let second = code_unit (offset + 2) in
        if second < 0xDC00 || second > 0xDFFF then None
        else begin
          add_utf8 out (0x10000 + 0x400 * (first - 0xD800) + second - 0xDC00);
          copy (offset + 4)
        end in
  copy start;;

let among ranges (code : int) = exists (fun (low, high) -> code >= low && code <= high) ranges;;

let is_blank code =
  among [0xA0, 0xA0; 0x2000, 0x200B; 0x202F, 0x202F; 0x205F, 0x2060; 0x3000, 0x3000; 0xFEFF, 0xFEFF]
    code;;

let not_letters =
  [0x80, 0xA9; 0xAB, 0xB4; 0xB6, 0xB9; 0xBB, 0xBF; 0xD7, 0xD7; 0xF7, 0xF7; 0x37E, 0x37E;
   0x61C, 0x61C; 0x2000, 0x206F; 0x20A0, 0x20CF; 0x2190, 0x2BFF; 0x2E00, 0x2E7F; 0x3000, 0x3004;
   0x3008, 0x3020; 0xE000, 0xF8FF; 0xFE00, 0xFE6F; 0xFEFF, 0xFF20; 0xFF3B, 0xFF40; 0xFF5B, 0xFF65;
   0xFFE0, 0xFFFF; 0x1F000, 0x1FBFF; 0xE0000, 0x10FFFF];;

let is_letter code = not among not_letters code;;

let combining =
  [0x300, 0x36F; 0x1AB0, 0x1AFF; 0x1DC0, 0x1DFF; 0x200B, 0x200D; 0x2060, 0x2060; 0x20D0, 0x20FF;
   0x3099, 0x309A; 0xFE00, 0xFE0F; 0xFE20, 0xFE2F; 0xFEFF, 0xFEFF];;

let wide =
  [0x1100, 0x115F; 0x2E80, 0xA4CF; 0xAC00, 0xD7A3; 0xF900, 0xFAFF; 0xFE30, 0xFE6F; 0xFF00, 0xFF60;
   0xFFE0, 0xFFE6; 0x1F300, 0x1FAFF; 0x20000, 0x3FFFD];;

let cells code =
  if code < 0x300 then 1 else if among combining code then 0 else if among wide code then 2 else 1;;

(* The upper control characters, and those that reorder or break a line. *)
let layout_controls = [0x80, 0x9F; 0x61C, 0x61C; 0x200E, 0x200F; 0x2028, 0x202E; 0x2066, 0x2069];;

let control_pictures = 0x2400 and delete_picture = 0x2421 and replacement = 0xFFFD;;

let printable code =
  if code < 32 then control_pictures + code
  else if code < 127 then code
  else if code = 127 then delete_picture
  else if among layout_controls code then replacement
  else code;;
