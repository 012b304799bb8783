(* Lists of pairs. As in [list], right-to-left evaluation gives the order of the calls. *)

let rec split = function
  | [] -> [], []
  | (a, b) :: rest -> let firsts, seconds = split rest in a :: firsts, b :: seconds;;

let rec zip l m =
  match l, m with
  | [], [] -> []
  | a :: l, b :: m -> (a, b) :: zip l m
  | _ -> invalid_arg "combine";;

let combine (l, m) = zip l m;;

let rec map_pairs f l m =
  match l, m with
  | [], [] -> []
  | a :: l, b :: m -> f (a, b) :: map_pairs f l m
  | _ -> invalid_arg "map_combine";;

let map_combine f (l, m) = map_pairs f l m;;

let rec do_pairs (f : 'a * 'b -> unit) l m =
  match l, m with
  | [], [] -> ()
  | a :: l, b :: m -> f (a, b); do_pairs f l m
  | _ -> invalid_arg "do_list_combine";;

let do_list_combine f (l, m) = do_pairs f l m;;
