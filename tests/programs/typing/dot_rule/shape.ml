type t = {width : int; mutable height : int; inner : t option};;
type kind = Square | Tall of int;;
exception Flat;;
let unit = {width = 1; height = 2; inner = None};;
let count = ref 10;;
let sizes = [|5; 6|];;
let prefix +++ a b = a.width + b.width;;
