(* Each line of the output counts the checks of a topic, after any that failed. *)
let passed = ref 0;;
let expect wanted f =
  let got = try f () with
      Failure s -> "F " ^ s | Invalid_argument s -> "IA " ^ s | Division_by_zero -> "by zero"
    | Out_of_memory -> "no memory" in
  if got = wanted then incr passed else printf__printf "FAILED: %s, not %s\n" got wanted;;
let topic name = printf__printf "%s: %d\n" name !passed; passed := 0;;
let all show wanted f =
  expect wanted (fun () ->
    match map show (f ()) with [] -> "" | x :: xs -> it_list (fun a b -> a ^ " " ^ b) x xs);;
let texts = all (fun s -> s) and ints = all string_of_int and bools = all string_of_bool
and floats = all string_of_float;;
