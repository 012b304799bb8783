(* Corners of the grammar. *)
let show l = do_list (fun n -> print_int n; print_char ' ') l; print_newline ();;

show [list_length [fun x -> x; succ]; list_length [let a = () in a; 2]; list_length [1, 2; 3, 4;]];;
show [1; x where x = (); 2];;
show [snd (1, fun x -> x, 2) 5 |> fst];;
show [(print_string ""; 3;); begin 4; end; (x; where x = 5)];;
show [(fun -1 -2 -> 1 | _ _ -> 0) (-1) (-2); (function Some -1 -> 1 | _ -> 0) (Some (-1))];;
show [(function (1 as a, b) -> a + b | _ -> 0) (1, 2); (function {_} -> 4) "any"];;
let r = ref 1;;
r:=!r+1;;
show (!r::!r::list_of_vect[|-1|]);;
type cell = {mutable content : int};;
let c = {content = 0;};;
if true then c.content <- 1 else c.content <- 2;;
while false do done; for i = 1 to 0 do done; begin end; ;;
show [c.content; - - 4; -(3)];;
#infix "mod";;
show [2 * 7 mod 4];;
#uninfix "mod";;
show [2 * 7 mod 4]
