(* How the runtime shows exceptions, as when they are not caught. *)
value describe : exn -> string = 1 "describe_exception";;
type colour = Red | Mix of int * bool;;
type point = {x : float; tag : char};;
exception Plain and Many of int * string list * unit and Shaped of colour vect * point
  and Nested of exn option ref and Holds of (int -> int) and Long of int list;;
let show e = print_endline (describe e);;
do_list show
  [Not_found; Failure "a\n\"b\""; sys.Sys_error "x"; queue.Empty; Plain; Many (-1, ["a"; "b"], ());
   Shaped ([|Red; Mix (1, true)|], {x = 1.0; tag = '\''}); Nested (ref (Some (Failure "x")));
   Holds succ];;
let rec ones = 1 :: ones;;
let cell = ref None;;
cell := Some (Nested cell);;
let short e = string_length (describe e) < 2100;;
print_endline
  (string_of_bool (for_all short [Long ones; Nested cell; Failure (make_string 99999 'x')]));;
