(* Lists. The stack is deep, so plain recursion is safe; and every loop is a global function, so
   that none allocates a closure. The commonest loops that call no function are primitives.
   Evaluation is right to left: [f x :: map f rest] reaches the last element first, and a [let]
   forces the other order. *)

(* The list from the first element, or the first pair's key, that equals the given one; or []. *)
value from_element : 'a -> 'a list -> 'a list = 2 "list_from_element"
and from_key : 'a -> ('a * 'b) list -> ('a * 'b) list = 2 "list_from_key";;

value count : 'a list -> int = 1 "list_length"
and append : 'a list -> 'a list -> 'a list = 2 "list_append"
and reverse : 'a list -> 'a list = 1 "list_reverse";;

let list_length l = count l;;

let prefix @ l m =
  match l with
  | [] -> m
  | _ -> append l m;;

let hd = function
  | [] -> failwith "hd"
  | x :: _ -> x;;

let tl = function
  | [] -> failwith "tl"
  | _ :: rest -> rest;;

let rev l = reverse l;;

let rec map f l =
  match l with
  | [] -> []
  | x :: rest -> f x :: map f rest;;

let rec flat_map f l =
  match l with
  | [] -> []
  | x :: rest -> f x @ flat_map f rest;;

let rec do_list (f : 'a -> unit) l =
  match l with
  | [] -> ()
  | x :: rest -> f x; do_list f rest;;

let rec it_list f a l =
  match l with
  | [] -> a
  | x :: rest -> it_list f (f a x) rest;;

let rec list_it f l b =
  match l with
  | [] -> b
  | x :: rest -> f x (list_it f rest b);;

let rec map2 f l m =
  match l, m with
  | [], [] -> []
  | x :: l, y :: m -> f x y :: map2 f l m
  | _ -> invalid_arg "map2";;

let rec list_it2 f l m c =
  match l, m with
  | [], [] -> c
  | x :: l, y :: m -> f x y (list_it2 f l m c)
  | _ -> invalid_arg "list_it2";;

let rec do_list2 (f : 'a -> 'b -> unit) l m =
  match l, m with
  | [], [] -> ()
  | x :: l, y :: m -> f x y; do_list2 f l m
  | _ -> invalid_arg "do_list2";;

let rec it_list2 f a l m =
  match l, m with
  | [], [] -> a
  | x :: l, y :: m -> it_list2 f (f a x y) l m
  | _ -> invalid_arg "it_list2";;

let rec for_all test l =
  match l with
  | [] -> true
  | x :: rest -> test x && for_all test rest;;

let rec exists test l =
  match l with
  | [] -> false
  | x :: rest -> test x || exists test rest;;

let mem wanted l = from_element wanted l != [];;

let rec memq wanted l =
  match l with
  | [] -> false
  | x :: rest -> wanted == x || memq wanted rest;;

let rec except unwanted l =
  match l with
  | [] -> []
  | x :: rest -> if unwanted = x then rest else x :: except unwanted rest;;

let rec exceptq unwanted l =
  match l with
  | [] -> []
  | x :: rest -> if unwanted == x then rest else x :: exceptq unwanted rest;;

let rec subtract l m =
  match l with
  | [] -> []
  | x :: rest -> if mem x m then subtract rest m else x :: subtract rest m;;

let rec intersect l m =
  match l with
  | [] -> []
  | x :: rest -> if mem x m then x :: intersect rest m else intersect rest m;;

let rec union l m =
  match l with
  | [] -> m
  | x :: rest -> if mem x m then union rest m else x :: union rest m;;

let rec index_from i wanted l =
  match l with
  | [] -> raise Not_found
  | x :: rest -> if wanted = x then i else index_from (i + 1) wanted rest;;

let index wanted l = index_from 0 wanted l;;

let rec find test l =
  match l with
  | [] -> raise Not_found
  | x :: rest -> if test x then x else find test rest;;

let rec find_all test l =
  match l with
  | [] -> []
  | x :: rest -> if test x then x :: find_all test rest else find_all test rest;;

let rec sort_out test passed failed l =
  match l with
  | [] -> rev passed, rev failed
  | x :: rest ->
      if test x then sort_out test (x :: passed) failed rest
      else sort_out test passed (x :: failed) rest;;

let partition test l = sort_out test [] [] l;;

let assoc key l =
  match from_key key l with
  | [] -> raise Not_found
  | (_, data) :: _ -> data;;

let rec assq key l =
  match l with
  | [] -> raise Not_found
  | (k, data) :: rest -> if key == k then data else assq key rest;;

let mem_assoc key l = from_key key l != [];;
