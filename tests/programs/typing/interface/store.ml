type key == int and 'a t == 'a entry list;;
let key n = n and number k = k;;
let empty = [] and put entry table = entry :: table;;
let get k table = try assoc k table with Not_found -> raise (Missing k);;
(* The interface fixes one weak variable, and the other is not exported. *)
let log = ref [] and hidden = ref [];;
let narrowed = "an earlier definition";;
let narrowed x = x;;
exception Missing of key;;
let fail_privately () = raise (Missing 0);;
