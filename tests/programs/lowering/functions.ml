(* Nested functions become one only when nobody can tell; primitives work however they are used. *)
let show l = do_list (fun n -> print_int n; print_char ' ') l; print_string "\n";;
let tr n = print_int n; n;;

let snapshot (ref n) = fun m -> n + m;;
let r = ref 1 in let f = snapshot r in r := 100; show [f 1];;

type cell = {fixed : int; mutable changing : int};;
let read {changing = n} = function () -> n and keep {fixed = n} = function () -> n;;
let c = {fixed = 1; changing = 2} in
let f = read c and g = keep c in c.changing <- 9; show [f (); g ()];;

let checked a = function b when tr b > 0 -> (fun c -> a + b + c) | _ -> (fun c -> c);;
let f = checked 1 2 in show [f 3; f 4];;

(* Only a literal function with all its arguments takes them from left to right. *)
show [(fun a b -> a - b) (tr 1) (tr 2)];;
show [(fun a -> fun b -> a - b) (tr 1) (tr 2)];;
show [((fun a b -> a - b) (tr 1)) (tr 2)];;

show [fst (succ, tr 1) (tr 2); it_list (prefix -) 0 [1; 2]; (prefix * 2) 4];;
show [tr 1 |> (fun x -> tr 2 + x) |> prefix - 10];;
let both = prefix && false in show [if both (tr 1 > 0) then 1 else 0];;

let nan = 0.0 /. 0.0;;
let same = (prefix = : float -> float -> bool) and before = (prefix < : string -> string -> bool);;
show (map (fun b -> if b then 1 else 0)
        [same nan nan; same 0.0 (-0.0); before "a" "b"; [1] = []; Some 1 <> None;
         min_int < max_int]);;

let fail () = Not_found;;
show [if fail () == Not_found then 1 else 0;
      try index 1 [] with e -> if e == Not_found then 1 else 0];;
