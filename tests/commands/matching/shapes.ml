(* No tuple is built, no position is tested twice, and the last action is shared. *)
let zip a b = match a, b with x :: _, y :: _ -> x + y | _ -> succ 0;;

(* One function, whose closure holds the field and not the pair. *)
let curried (a, _) = function [] -> (fun () -> a) | f :: _ -> f;;

(* Comparisons and stores follow the types; floats stay raw between instructions. *)
let typed (r : int ref) v x = r := 1 + !r; v.(0) <- !r < 2; x *. x +. 1.0 > x;;
let below = (prefix < : char -> char -> bool);;

(* What needs no code gets none. *)
let table = [1, "one"] and alias = zip;;
let cell = ref Not_found;;
