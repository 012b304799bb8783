(* Lists. Unless a note says otherwise, they are walked from the head, and elements are compared
   with [=]. A final [q] in a name means that they are compared with [==]. *)

value list_length : 'a list -> int;;

(* The result shares the second list. *)
value prefix @ : 'a list -> 'a list -> 'a list;;

(* On the empty list they raise [Failure "hd"] and [Failure "tl"]. *)
value hd : 'a list -> 'a
and tl : 'a list -> 'a list;;

value rev : 'a list -> 'a list;;

(* Both call the function on the last element first. [flat_map] appends the results. *)
value map : ('a -> 'b) -> 'a list -> 'b list
and flat_map : ('a -> 'b list) -> 'a list -> 'b list;;

value do_list : ('a -> unit) -> 'a list -> unit;;

(* [it_list f a [x; y]] is [f (f a x) y]. *)
value it_list : ('a -> 'b -> 'a) -> 'a -> 'b list -> 'a;;

(* [list_it f [x; y] b] is [f x (f y b)]. *)
value list_it : ('a -> 'b -> 'b) -> 'a list -> 'b -> 'b;;

(* On two lists, last elements first. If the lengths differ, they raise [Invalid_argument] before
   any call. *)
value map2 : ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
and list_it2 : ('a -> 'b -> 'c -> 'c) -> 'a list -> 'b list -> 'c -> 'c;;

(* On two lists, first elements first. If the lengths differ, they raise [Invalid_argument] once
   the common part is done. *)
value do_list2 : ('a -> 'b -> unit) -> 'a list -> 'b list -> unit
and it_list2 : ('a -> 'b -> 'c -> 'a) -> 'a -> 'b list -> 'c list -> 'a;;

(* They stop as soon as the answer is known. *)
value for_all : ('a -> bool) -> 'a list -> bool
and exists : ('a -> bool) -> 'a list -> bool;;

value mem : 'a -> 'a list -> bool
and memq : 'a -> 'a list -> bool;;

(* The list without the first occurrence of the element, if there is one. *)
value except : 'a -> 'a list -> 'a list
and exceptq : 'a -> 'a list -> 'a list;;

(* The elements of the first list that are not in the second, and those that are. [union a b] is
   [subtract a b @ b]. All three keep order and duplicates. *)
value subtract : 'a list -> 'a list -> 'a list
and intersect : 'a list -> 'a list -> 'a list
and union : 'a list -> 'a list -> 'a list;;

(* The first position of the element, from 0. Raises [Not_found]. *)
value index : 'a -> 'a list -> int;;

(* The first element that passes the test. Raises [Not_found]. *)
value find : ('a -> bool) -> 'a list -> 'a;;

(* The elements that pass the test, in order. [partition] also gives those that fail it. *)
value find_all : ('a -> bool) -> 'a list -> 'a list
and partition : ('a -> bool) -> 'a list -> 'a list * 'a list;;

(* What the first pair with that key holds. They raise [Not_found]. *)
value assoc : 'a -> ('a * 'b) list -> 'b
and assq : 'a -> ('a * 'b) list -> 'b;;

value mem_assoc : 'a -> ('a * 'b) list -> bool;;
