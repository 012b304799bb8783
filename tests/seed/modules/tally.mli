type counter;;
exception Full of int;;
value new : unit -> counter and bump : counter -> int and total : int ref;;
value prefix +! : int -> int -> int and area : shape.t -> int;;
value size : string -> int = 1 "%StringLength";;
