(* Natural numbers of any size. They exist for the conversions of [big_int], [ratio] and [num]:
   Caml Light's operations on their machine words are not offered. *)

type nat;;
