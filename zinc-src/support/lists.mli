(* List functions that the library lacks. Those that take a function call it on the elements from
   first to last, which [map] does not. *)

value map_in_order : ('a -> 'b) -> 'a list -> 'b list
and filter_map : ('a -> 'b option) -> 'a list -> 'b list;;

(* The function also receives the element's position, from 0. *)
value map_indexed : (int -> 'a -> 'b) -> 'a list -> 'b list
and do_indexed : (int -> 'a -> unit) -> 'a list -> unit;;

(* [init count f] is [[f 0; ...; f (count - 1)]]. *)
value init : int -> (int -> 'a) -> 'a list;;

value flatten : 'a list list -> 'a list;;

value find_opt : ('a -> bool) -> 'a list -> 'a option
and assoc_opt : 'a -> ('a * 'b) list -> 'b option;;

(* The first answer that the function gives. *)
value find_map : ('a -> 'b option) -> 'a list -> 'b option;;

(* Positions count from 0. Both raise [Invalid_argument] if there is no such element. *)
value nth : 'a list -> int -> 'a
and last : 'a list -> 'a;;

(* The first [n] elements, or all if there are fewer; and those that remain. *)
value take : int -> 'a list -> 'a list
and drop : int -> 'a list -> 'a list;;

(* [join separator strings] *)
value join : string -> string list -> string;;
