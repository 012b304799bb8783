type key and 'a t;;
type 'a entry == key * 'a;;
exception Missing of key;;
value key : int -> key and number : key -> int;;
value empty : 'a t and put : 'a entry -> 'a t -> 'a t and get : key -> 'a t -> 'a;;
value log : string list ref;;
value narrowed : int -> int;;
value fail_privately : unit -> unit;;
