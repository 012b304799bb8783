(* The functions of [char] that are not primitives. *)

let char_for_read = char.char_for_read;;
let is_printable = char.is_printable;;
