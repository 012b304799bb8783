type t =
    Word of string  (* a number, a string with its quotes, true, false or null *)
  | Array of t list
  | Object of (string * t) list;;
