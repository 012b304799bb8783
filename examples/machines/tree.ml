(* Constructors and a declared exception: a search tree that refuses a key twice. *)
type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree;;

exception Twice of int;;

let rec insert key = function
    Leaf -> Node (Leaf, key, Leaf)
  | Node (left, here, right) ->
      if key < here then Node (insert key left, here, right)
      else if key > here then Node (left, here, insert key right)
      else raise (Twice key);;

let rec grow tree = function
    [] -> tree
  | key :: later -> grow (try insert key tree with Twice _ -> tree) later;;

grow Leaf [2; 1; 2; 3];;
