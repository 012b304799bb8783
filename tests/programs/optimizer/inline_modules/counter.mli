value next : unit -> int and name : unit -> string and fail : int -> int;;
value is_private : exn -> bool;;
