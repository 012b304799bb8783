(* Calls the primitives of types.cpp, and names each answer that is wrong. *)

value bump : unit -> unit = 1 "bump"
and count : unit -> int = 1 "count"
and narrow : int -> int = 1 "narrow"
and positive : int -> int = 1 "positive"
and all_ones : unit -> int = 1 "all_ones"
and scale : float -> float -> float = 2 "scale"
and both : bool -> bool -> bool = 2 "both"
and next_char : char -> char = 1 "next_char"
and twice : string -> string = 1 "twice"
and same : string -> string = 1 "same"
and tail : string -> string = 1 "tail"
and after_colon : string -> string = 1 "after_colon"
and seven : int -> int -> int -> int -> int -> int -> int -> int = 7 "seven"
and total : float vect -> float = 1 "total"
and flip : bool vect -> bool vect = 1 "flip"
and letters : string -> string vect = 1 "letters"
and copy_rows : string vect vect -> string vect vect = 1 "copy_rows"
and huge_floats : int -> float vect = 1 "huge_floats"
and fail : int -> unit = 1 "fail";;

let checks = ref 0;;

let expect name holds = incr checks; if not holds then print_endline ("wrong: " ^ name);;

let raises wanted f x =
  let outcome = try let _ = f x in None with raised -> Some raised in
  expect ("exception " ^ string_of_int !checks) (outcome = Some wanted);;

bump (); bump ();
expect "unit" (count () = 2);
expect "int" (narrow (-2147483648) = -2147483648 && positive max_int = max_int);
expect "wrapping" (all_ones () = -1);
expect "float" (scale 1.5 2.0 = 3.0 && scale 1e300 0.5 = 5e299);
expect "bool" (both true true && not both true false);
expect "char" (next_char 'a' = 'b' && int_of_char (next_char '\200') = 201);
expect "string" (twice "a\000" = "a\000a\000" && twice "" = "" && tail "abc" = "bc");
expect "reference" (same (make_string 100 'x') = make_string 100 'x');
expect "C string" (after_colon "a:b" = ":b");
expect "order" (seven 1 2 3 4 5 6 7 = 1234567 && map (seven 0 0 0 0 0 1) [2] = [12]);
expect "span" (total [|1.0; 1e300; -1e300; 2.0|] = 2.0 && total [||] = 0.0);
expect "bits" (flip [|true; false|] = [|false; true|] && flip [||] = [||]);;

(* These results are large enough for collections to fall while they are built. *)
for turn = 1 to 3 do
  let text = concat (list_of_vect (init_vect 40000 string_of_int)) in
  expect "views" (concat (list_of_vect (letters text)) = text);
  let rows = init_vect 1000 (fun i -> init_vect (i mod 300) string_of_int) in
  expect "nested" (copy_rows rows = rows);
  expect "boxed" (huge_floats 200000 = make_vect 200000 1e300)
done;;

raises (Failure "too far") fail 0;
raises Out_of_memory fail 1;
raises (Failure "a primitive threw something that is not a std::exception") fail 2;
raises (Failure "a primitive returned a null string") after_colon "none";
raises (Invalid_argument "after_colon: a C string cannot hold a zero byte") after_colon "a\000:";
raises (Invalid_argument "narrow: an integer is out of its C++ type's range") narrow 2147483648;
raises (Invalid_argument "positive: an integer is out of its C++ type's range") positive (-1);;

(* What a declaration of the wrong type would pass. *)
raises (Invalid_argument "twice: expected a string") twice (obj.magic 1);
raises (Invalid_argument "narrow: expected an int, a bool or a char") narrow (obj.magic 1.0);
raises (Invalid_argument "total: expected a float") total (obj.magic [|1|]);
raises (Invalid_argument "total: expected a vector") total (obj.magic [1.0]);;

printf.printf "%d checks\n" !checks;;
