print_endline ("effect, after tally " ^ string_of_int !tally.total);;
type t == int;;
