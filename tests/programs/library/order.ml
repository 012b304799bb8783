(* The structural order and the hash agree with simple models. *)
let check name holds = print_endline ((if holds then "ok " else "FAILED ") ^ name);;

let sign n = if n < 0 then -1 else if n > 0 then 1 else 0;;
check "the ends of the integers"
  (compare max_int min_int > 0 && compare min_int max_int < 0 && compare min_int 1 < 0);;
check "differences"
  ([compare 7 2; compare "a" "d"; compare "abc" "a"; compare [||] [|1; 2|]] = [5; -3; 2; -2]);;

(* Zero bytes and lengths near a word are what comparing by words could get wrong. *)
let word () =
  let s = make_string (random.int 18) '\000' in
  if s <> "" && random.int 2 = 0 then s.[random.int (string_length s)] <- "\001\255".[random.int 2];
  s;;
let rec codes s i = if i = string_length s then [] else int_of_char s.[i] :: codes s (i + 1);;
let agree = ref true;;
for i = 1 to 1000 do
  let a = word () and b = word () in
  let expected = sign (compare (codes a 0) (codes b 0)) in
  if sign (compare a b) <> expected || (a = b) <> (expected = 0)
     || sign (compare_strings a b) <> expected
     || (hashtbl.hash a = hashtbl.hash b) <> (expected = 0) then agree := false
done;;
check "strings" !agree;;

let floats = [-1e300; -1.0; -1e-300; 0.0; 1e-300; 1.0; 1e300];;
check "floats of every size" (sort.sort (fun a b -> [a] <= [b]) (rev floats) = floats);;
check "equal floats hash alike"
  (hashtbl.hash (-0.0) = hashtbl.hash 0.0 && hashtbl.hash [1e300] = hashtbl.hash [1e300 *. 1.0]);;
let rec ones = 1 :: ones and twice = 1 :: 1 :: twice;;
check "cycles hash alike" (hashtbl.hash ones = hashtbl.hash twice);;
check "hash_param stops" (hashtbl.hash_param 2 99 [1; 2; 3] = hashtbl.hash_param 2 99 [1; 2; 4]
                          && hashtbl.hash_param 99 2 [1; 2] = hashtbl.hash_param 99 2 [1; 3]);;
check "hash is hash_param 32 128"
  (hashtbl.hash ("a", [1.5]) = hashtbl.hash_param 32 128 ("a", [1.5])
                                   && hashtbl.hash "a" = hashtbl.hash_param 32 128 "a");;
let kept = [Failure "x"; Not_found];;
let before = hashtbl.hash (kept, ref "moves");;
gc.major ();;
check "no address is hashed" (hashtbl.hash (kept, ref "moves") = before);;
let used = make_vect 256 false;;
for i = 0 to 255 do used.(hashtbl.hash (i lsl 20) land 255) <- true done;;
check "strides spread" (list_length (find_all (fun b -> b) (list_of_vect used)) > 128);;
