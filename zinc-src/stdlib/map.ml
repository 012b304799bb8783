(* A map is a balanced tree of bindings and the order of their keys. *)

#open "baltree";;

type ('a, 'b) binding = {key : 'a; data : 'b; hidden : ('a, 'b) binding contents};;

type ('a, 'b) t = {tree : ('a, 'b) binding baltree.t; order : 'a -> 'a -> int};;

let empty order = {tree = Empty; order = order};;

let rec insert order k d tree =
  match tree with
  | Empty -> Node (Empty, {key = k; data = d; hidden = Nothing}, Empty, 1)
  | Node (left, b, right, height) ->
      let side = order k b.key in
      if side = 0 then Node (left, {key = k; data = d; hidden = Something b}, right, height)
      else if side < 0 then join (insert order k d left) b right
      else join left b (insert order k d right);;

let add k d m = {tree = insert m.order k d m.tree; order = m.order};;

let rec search order k tree =
  match tree with
  | Empty -> raise Not_found
  | Node (left, b, right, _) ->
      let side = order k b.key in
      if side = 0 then b.data else search order k (if side < 0 then left else right);;

let find k m = search m.order k m.tree;;

let uncover = function
  | Nothing -> Nothing
  | Something b -> b.hidden;;

let remove k m = {tree = modify (fun b -> m.order k b.key) uncover m.tree; order = m.order};;

let rec ascend (f : 'a -> 'b -> unit) tree =
  match tree with
  | Empty -> ()
  | Node (left, b, right, _) -> ascend f left; f b.key b.data; ascend f right;;

let iter f m = ascend f m.tree;;
