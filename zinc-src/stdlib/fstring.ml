(* The functions of [string] that are not primitives. *)

let replace_string = string.replace_string;;
let index_char = string.index_char;;
let rindex_char = string.rindex_char;;
let index_char_from = string.index_char_from;;
let rindex_char_from = string.rindex_char_from;;
