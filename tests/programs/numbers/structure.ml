(* Big numbers under =, compare, hashtbl and output_value; and what input_value refuses. *)
#open "big_int";;
#open "ratio";;
#open "num";;

let check name holds = print_endline ((if holds then "ok " else "FAILED ") ^ name);;

value marshal : 'a -> string = 1 "marshal"
and unmarshal : string -> 'a = 1 "unmarshal"
and checksum : string -> string = 1 "checksum";;
let copy (x : 'a) = (unmarshal (marshal x) : 'a);;

let b = big_int_of_string and r = ratio_of_string and hash = hashtbl.hash;;

(* Each list ascends, and is made afresh by each call. *)
let integers () =
  map b ["-1e40"; "-1e30"; "-4611686018427387905"; "-4611686018427387904"; "-1"; "0"; "65600";
         "4611686018427387903"; "4611686018427387904"; "18446744073709551616"; "1e30"; "1e40"];;
let ratios factor =
  arith_status.set_error_when_null_denominator false;
  ["0/0"; "-1/0"; "-1e30"; "-1/2"; "-1/3"; "0"; "1/1e40"; "1/2305843009213693951"; "1/3"; "2/3";
   "1e30/1000000000000000000000000000001"; "1"; "2305843009213693951"; "1e40/7"; "1/0"]
  |> map (fun text ->
       let x = r text in
       create_ratio (mult_big_int factor (numerator_ratio x))
         (mult_big_int factor (denominator_ratio x)));;

let agree xs ys =
  let xs = vect_of_list xs and ys = vect_of_list ys and all = ref true in
  for i = 0 to vect_length xs - 1 do
    for j = 0 to vect_length ys - 1 do
      let x = xs.(i) and y = ys.(j) in
      if (x = y) <> (i = j) || (x < y) <> (i < j) || (Some [x] > Some [y]) <> (i > j)
         || mem x [y] <> (i = j) || (hash x = hash y) <> (i = j)
         || (hash (0, x) = hash (0, y)) <> (i = j)
      then all := false
    done
  done;
  !all;;

check "integers" (agree (integers ()) (integers ()));;
check "stored integers" (agree (integers ()) (copy (integers ())));;
do_list (fun factor ->
  check ("ratios times " ^ factor) (agree (ratios unit_big_int) (copy (ratios (b factor)))))
  ["1"; "6"; "2305843009213693951"; "1e50"];;
check "a small result is an integer"
  (hash (sub_big_int (b "1e30") (b "999999999999999999999999999995")) = hash 5);;
check "nums"
  (Int 2 **/ Int 70 = num_of_string "1180591620717411303424" && Int 1 // Int 2 = Int 2 // Int 4
   && Int 4 // Int 2 <> Int 2 && normalize_num (Int 4 // Int 2) = Int 2);;

let table = hashtbl.new 1024 and key = Int 6 // Int 4;;
hashtbl.add table key "found";;
check "a key outlives its reduction"
  (string_of_num key = "3/2" && hashtbl.find table key = "found"
   && hashtbl.find (copy table) (Int 9 // Int 6) = "found");;

let shared = b "1e30" and half = r "2/4";;
let (x, y, p, q, own) = copy (shared, shared, half, half, create_ratio shared shared);;
check "sharing" (x == y && p == q && numerator_ratio own == x && denominator_ratio own == x);;
check "a ratio is stored as it stands"
  (numerator_ratio p = b "2" && not is_normalized_ratio p
   && is_normalized_ratio (copy (normalize_ratio half)));;

let version x = int_of_char (marshal x).[8];;
check "format 1 where it will do"
  (version (Int 1, b "4611686018427387903") = 1 && marshal (b "-7") = marshal (-7));;
check "format 2 otherwise" (version [shared] = 2 && version half = 2);;

(* Data with a right header and checksum around these bytes. *)
let bytes codes = concat (map (fun code -> make_string 1 (char_of_int code)) codes);;
let word n = bytes [n; 0; 0; 0; 0; 0; 0; 0];;
let sealed version items =
  let payload = word 20 ^ items in
  concat ["ZINCDATA"; bytes [version; 0; 0; 0]; word (string_length payload); checksum payload;
          payload];;
let is_refused data =
  try let _ = unmarshal data in false
  with Failure text -> text = "input_value: the data is damaged";;
let limb high low = bytes [low; 0; 0; 0; 0; 0; 0; high];;

check "sound items are read"
  (unmarshal (sealed 2 (bytes [0x66; 2] ^ limb 0x40 0)) = b "4611686018427387904"
   && unmarshal (sealed 2 (bytes [0x66; 3] ^ limb 0x40 1)) = b "-4611686018427387905"
   && unmarshal (sealed 2 (bytes [0x67; 0x60; 1; 2; 1])) = r "-1/2");;
do_list (fun (name, version, items) ->
  check ("refused: " ^ name) (is_refused (sealed version items)))
  ["a big integer in format 1", 1, bytes [0x66; 2] ^ limb 0x40 0;
   "a ratio in format 1", 1, bytes [0x67; 1; 2; 1];
   "no limb", 2, bytes [0x66; 0];
   "a small integer", 2, bytes [0x66; 2] ^ limb 0x3F 0;
   "min_int", 2, bytes [0x66; 3] ^ limb 0x40 0;
   "a high limb of 0", 2, bytes [0x66; 4] ^ limb 0x40 0 ^ limb 0 0;
   "too few limbs", 2, bytes [0x66; 4] ^ limb 0x40 0;
   "a count that overflows", 2,
     bytes [0x66; 130; 128; 128; 128; 128; 128; 128; 128; 64] ^ limb 64 0;
   "a negative denominator", 2, bytes [0x67; 1; 0x60; 1; 0];
   "a string for a numerator", 2, bytes [0x67; 0x40; 1; 0];
   "a symbol for a numerator", 2, bytes [0x67; 0x64; 1; 65; 1; 0];
   "a ratio in itself", 2, bytes [0x67; 0x65; 0; 1; 0];
   "a mark of 2", 2, bytes [0x67; 1; 1; 2];
   "half a ratio", 2, bytes [0x67; 1]];;
gc.major ();;

exception Holds of big_int * ratio;;
value describe : exn -> string = 1 "describe_exception";;
print_endline (describe (Holds (shared, half)));;
