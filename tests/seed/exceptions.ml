(* Raising and handling; the program ends with an exception that nothing handles. *)
let ints l = do_list (fun n -> printf.printf " %d" n) l; print_newline ();;
exception Stop and Code of int and Span of int * int;;
let first_stop = Stop;;
exception Stop;;

let outcome f =
  try
    try 1 + f () with Code 0 -> 10 | Code n when n > 5 -> n | Span (a, b) -> raise (Code (a + b))
  with Stop -> 20 | Code n -> 30 + n | Failure "mine" -> 40 | _ -> 50;;
ints (map (fun e -> outcome (fun () -> raise e))
  [Code 0; Code 7; Code 1; Span (4, 5); Stop; first_stop; Failure "mine"; Failure "other"]);;
ints [outcome (fun () -> 1); outcome (fun () -> failwith "mine")];;

(* The runtime raises the library's own exceptions. *)
ints [(try 1 / 0 with Division_by_zero -> 1);
      (try [|1|].(1) with Invalid_argument "vect_item" -> 2);
      (try assoc 0 [] with exc.Not_found -> 3)];;

(* A handler inside an operand, and one inside a loop, keep what is on the stack. *)
ints [1; (let a = 2 in try let b = 3 in b + raise Exit with Exit -> a); 3];;
let total = ref 0 in
for i = 1 to 4 do try if i mod 2 = 0 then raise (Code i) with Code n -> total := !total + n done;
ints [!total];;

print_endline "last";;
raise (Code 1);;
print_endline "not reached";;
