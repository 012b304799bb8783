(* Stored values: round trips, and the refusal of anything else. *)
let check name holds = print_endline ((if holds then "ok " else "FAILED ") ^ name);;

value marshal : 'a -> string = 1 "marshal"
and unmarshal : string -> 'a = 1 "unmarshal"
and checksum : string -> string = 1 "checksum";;
let copy (x : 'a) = (unmarshal (marshal x) : 'a);;
let raised f = try let _ = f () in Exit with e -> e;;

exception Mine of int * string;;
let sample =
  ([0; 63; 64; -1; max_int; min_int], [0.0; -0.0; 1.5; 1e300; 1e-300],
   [""; "1234567"; "12345678"; make_string 31 'a'; make_string 32 'b'],
   [[||]; make_vect 7 1; make_vect 8 2], [Mine (1, "x"); Not_found; Not_found]);;
let again = copy sample and long = copy (init_vect 400 string_of_int);;
gc.minor (); gc.major ();;
check "round trip" (again = sample && long = init_vect 400 string_of_int && copy 5 = 5);;
check "an exception still matches"
  (match copy (Mine (2, "y")) with Mine (2, "y") -> true | _ -> false);;
check "a constant exception is itself"
  (for_all (fun e -> e == Not_found) (copy [Not_found; Not_found]));;
let rec ring = 1 :: 2 :: ring;;
check "cycles" (let r = copy ring in tl (tl r) == r && r != ring);;
let shared = "s" ^ "";;
check "sharing, and no more" (let (a, b, c) = copy (shared, shared, "s") in a == b && a != c);;

let out = open_out "stored.data" and holder = ([shared], succ);;
check "functions"
  (raised (fun () -> output_value out holder) = Invalid_argument "output_value: functional value"
   && raised (fun () -> output_compact_value out holder)
      = Invalid_argument "output_compact_value: functional value");;
check "a refusal leaves all as it was" (pos_out out = 0 && fst holder = ["s"]);;

let data = marshal sample;;
let read_back bytes =
  let out = open_out "stored.data" in
  output_string out bytes; close_out out;
  let source = open_in "stored.data" in
  let result = raised (fun () -> input_value source) in
  close_in source; result;;
let fails bytes = match read_back bytes with Failure _ -> true | _ -> false;;
let each first test = let all = ref true in
  for i = first to string_length data - 1 do if not test i then all := false done; !all;;
let with_byte i code = let s = data ^ "" in s.[i] <- char_of_int code; s;;
check "truncated" (each 1 (fun i -> fails (sub_string data 0 i)) && read_back "" = End_of_file);;
check "altered"
  (each 0 (fun i -> fails (with_byte i (int_of_char data.[i] lxor (1 lsl (i land 7))))));;
check "a later version" (read_back (with_byte 8 3)
  = Failure "input_value: the data has format version 3, and this runtime reads up to 2");;

(* With a right checksum, the reader's own checks must stand alone, and leave the heap sound. *)
let refused = ref 0;;
check "altered and sealed again" (each 28 (fun i -> for_all (fun code ->
  let s = with_byte i code in
  replace_string s (checksum (sub_string s 28 (string_length s - 28))) 20;
  match raised (fun () -> unmarshal s) with
  | Failure _ -> incr refused; true
  | other -> other = Exit) [0; 0x5F; 0x62; 0x64; 0x65; 0x7F; 0xFF]));;
gc.major ();;
check "some of those were refused" (!refused > 100 && again = sample);;
