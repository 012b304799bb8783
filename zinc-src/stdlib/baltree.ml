(* AVL trees: the heights of two siblings differ by 1 at most. [join] restores that for any two
   trees, and every other operation rebuilds through it. *)

let height = function
  | Empty -> 0
  | Node (_, _, _, h) -> h;;

let node left x right =
  let hl = height left and hr = height right in
  Node (left, x, right, (if hl > hr then hl else hr) + 1);;

(* These two make a node whose left or right part may be too tall by one. *)
let lean_right left x right =
  match left with
  | Node (outer, y, inner, h) when h > height right + 1 ->
      begin match inner with
      | Node (a, z, b, hi) when hi > height outer -> node (node outer y a) z (node b x right)
      | _ -> node outer y (node inner x right)
      end
  | _ -> node left x right;;

let lean_left left x right =
  match right with
  | Node (inner, y, outer, h) when h > height left + 1 ->
      begin match inner with
      | Node (a, z, b, hi) when hi > height outer -> node (node left x a) z (node b y outer)
      | _ -> node (node left x inner) y outer
      end
  | _ -> node left x right;;

(* Goes down the inner edge of the taller tree, to a part as tall as the other. *)
let rec join left x right =
  let hl = match left with Empty -> 0 | Node (_, _, _, h) -> h
  and hr = match right with Empty -> 0 | Node (_, _, _, h) -> h in
  if hl > hr + 1 then
    match left with
    | Node (outer, y, inner, _) -> lean_left outer y (join inner x right)
    | Empty -> node left x right
  else if hr > hl + 1 then
    match right with
    | Node (inner, y, outer, _) -> lean_right (join left x inner) y outer
    | Empty -> node left x right
  else Node (left, x, right, (if hl > hr then hl else hr) + 1);;

(* The least element of the node with these parts, and the tree of the others. *)
let rec take_least left x right =
  match left with
  | Empty -> x, right
  | Node (a, y, b, _) -> let least, others = take_least a y b in least, join others x right;;

let concat left right =
  match right with
  | Empty -> left
  | Node (a, x, b, _) -> let least, others = take_least a x b in join left least others;;

let rec add probe x tree =
  match tree with
  | Empty -> Node (Empty, x, Empty, 1)
  | Node (left, y, right, _) ->
      let side = probe y in
      if side = 0 then tree
      else if side < 0 then join (add probe x left) y right
      else join left y (add probe x right);;

let rec contains probe tree =
  match tree with
  | Empty -> false
  | Node (left, x, right, _) ->
      let side = probe x in
      side = 0 || contains probe (if side < 0 then left else right);;

let rec find probe tree =
  match tree with
  | Empty -> raise Not_found
  | Node (left, x, right, _) ->
      let side = probe x in
      if side = 0 then x else find probe (if side < 0 then left else right);;

let rec modify probe change tree =
  match tree with
  | Empty ->
      begin match change Nothing with
      | Nothing -> Empty
      | Something x -> Node (Empty, x, Empty, 1)
      end
  | Node (left, x, right, h) ->
      let side = probe x in
      if side < 0 then join (modify probe change left) x right
      else if side > 0 then join left x (modify probe change right)
      else
        match change (Something x) with
        | Nothing -> concat left right
        | Something y -> Node (left, y, right, h);;

let remove probe tree = modify probe (fun _ -> Nothing) tree;;

let rec split probe tree =
  match tree with
  | Empty -> Empty, Nothing, Empty
  | Node (left, x, right, _) ->
      let side = probe x in
      if side = 0 then left, Something x, right
      else if side < 0 then
        let below, found, above = split probe left in below, found, join above x right
      else
        let below, found, above = split probe right in join left x below, found, above;;

(* A walk in ascending order: the next element, the tree after it, and the rest. *)
type 'a walk = Finished | Next of 'a * 'a t * 'a walk;;

let rec descend tree rest =
  match tree with
  | Empty -> rest
  | Node (left, x, right, _) -> descend left (Next (x, right, rest));;

let rec compare_walks order a b =
  match a, b with
  | Finished, Finished -> 0
  | Finished, _ -> -1
  | _, Finished -> 1
  | Next (x, after_x, a), Next (y, after_y, b) ->
      let difference = order x y in
      if difference <> 0 then difference
      else compare_walks order (descend after_x a) (descend after_y b);;

let compare order a b = compare_walks order (descend a Finished) (descend b Finished);;
