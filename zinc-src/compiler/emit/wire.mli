(* The numbers, strings and lists that images are made of (docs/internals/bytecode.md). *)

value add_byte : buffer.t -> int -> unit
and add_number : buffer.t -> int -> unit
and add_integer : buffer.t -> int -> unit
and add_string : buffer.t -> string -> unit
and add_list : buffer.t -> (buffer.t -> 'a -> unit) -> 'a vect -> unit;;

(* [add_fixed out size n] writes [size] bytes, the lowest first. *)
value add_fixed : buffer.t -> int -> int -> unit;;

(* A position in some bytes. Every read is checked, and raises [Malformed] with the reason. *)
type reader;;

exception Malformed of string;;

(* Starts at this offset. *)
value reader : string -> int -> reader;;

value remaining : reader -> int;;

value byte : reader -> int
and number : reader -> int
and integer : reader -> int
and text : reader -> string
and items : reader -> (reader -> 'a) -> 'a vect;;

(* The number of items, which begins a list. *)
value count : reader -> int;;

(* The bytes that the function reads. *)
value consumed_by : (reader -> 'a) -> reader -> string;;

(* Both take a count of bytes. *)
value fixed : reader -> int -> int
and raw : reader -> int -> string;;
