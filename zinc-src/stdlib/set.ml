(* A set is a balanced tree and its order. The commonest operations walk the tree themselves,
   which spares a probe's closure and an indirect call at each level. *)

#open "baltree";;

type 'a t = {tree : 'a baltree.t; order : 'a -> 'a -> int};;

let empty order = {tree = Empty; order = order};;

let is_empty s = s.tree == Empty;;

let rec occurs order x tree =
  match tree with
  | Empty -> false
  | Node (left, y, right, _) ->
      let side = order x y in
      side = 0 || occurs order x (if side < 0 then left else right);;

let mem x s = occurs s.order x s.tree;;

let rec insert order x tree =
  match tree with
  | Empty -> Node (Empty, x, Empty, 1)
  | Node (left, y, right, _) ->
      let side = order x y in
      if side = 0 then tree
      else if side < 0 then join (insert order x left) y right
      else join left y (insert order x right);;

let add x s = {tree = insert s.order x s.tree; order = s.order};;

let remove x s = {tree = baltree.remove (s.order x) s.tree; order = s.order};;

(* The three operations on two trees split the second at the root of the first. *)
let rec either order a b =
  match a, b with
  | Empty, _ -> b
  | _, Empty -> a
  | Node (left, x, right, _), _ ->
      let below, _, above = split (order x) b in
      join (either order left below) x (either order right above);;

let rec both order a b =
  match a, b with
  | Empty, _ | _, Empty -> Empty
  | Node (left, x, right, _), _ ->
      match split (order x) b with
      | below, Nothing, above -> concat (both order left below) (both order right above)
      | below, Something _, above -> join (both order left below) x (both order right above);;

let rec only_first order a b =
  match a, b with
  | Empty, _ | _, Empty -> a
  | Node (left, x, right, _), _ ->
      let below, found, above = split (order x) b in
      let left = only_first order left below and right = only_first order right above in
      match found with
      | Nothing -> join left x right
      | Something _ -> concat left right;;

let union a b = {tree = either a.order a.tree b.tree; order = a.order};;

let inter a b = {tree = both a.order a.tree b.tree; order = a.order};;

let diff a b = {tree = only_first a.order a.tree b.tree; order = a.order};;

let compare a b = baltree.compare a.order a.tree b.tree;;

let equal a b = compare a b = 0;;

let rec ascend (f : 'a -> unit) tree =
  match tree with
  | Empty -> ()
  | Node (left, x, right, _) -> ascend f left; f x; ascend f right;;

let iter f s = ascend f s.tree;;

let rec fold_down f tree result =
  match tree with
  | Empty -> result
  | Node (left, x, right, _) -> fold_down f left (f x (fold_down f right result));;

let fold f s start = fold_down f s.tree start;;

let elements s = fold_down (fun x greater -> x :: greater) s.tree [];;

let rec least = function
  | Empty -> raise Not_found
  | Node (Empty, x, _, _) -> x
  | Node (left, _, _, _) -> least left;;

let choose s = least s.tree;;
