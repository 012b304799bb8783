(* Comparisons at any type, and the pipe. *)

(* Structural comparison, which stops at the first difference. Constructors go by their position in
   the declaration, then by argument; tuples, records and lists from left to right; strings by
   unsigned bytes; vectors by length, then by elements. A value equals itself without being looked
   into. Two distinct functions raise [Invalid_argument "equal: functional value"], and distinct
   cyclic values may loop. *)
value prefix = : 'a -> 'a -> bool = 2 "%equal"
and prefix <> : 'a -> 'a -> bool = 2 "%notequal"
and prefix < : 'a -> 'a -> bool = 2 "%less"
and prefix <= : 'a -> 'a -> bool = 2 "%lessequal"
and prefix > : 'a -> 'a -> bool = 2 "%greater"
and prefix >= : 'a -> 'a -> bool = 2 "%greaterequal";;

(* The same order, as a negative number, zero or a positive number: not only -1, 0 and 1. *)
value compare : 'a -> 'a -> int = 2 "%compare";;

(* On a tie, both give their first argument. *)
value min : 'a -> 'a -> 'a
and max : 'a -> 'a -> 'a;;

(* Physical comparison: of addresses, or of values for integers, characters and constant
   constructors. On other immutable data, [==] only promises to imply [=]. *)
value prefix == : 'a -> 'a -> bool = 2 "%Eq"
and prefix != : 'a -> 'a -> bool = 2 "%Ne";;

(* [x |> f] is [f x]. *)
value prefix |> : 'a -> ('a -> 'b) -> 'b = 2 "%pipe";;
