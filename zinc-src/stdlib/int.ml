(* The operations on integers that are not instructions. *)

let abs n = if n < 0 then minus n else n;;

let lnot n = n lxor (-1);;

let max_int = 4611686018427387903;;

let min_int = -4611686018427387903 - 1;;
