(* Patterns, as tests and paths. A pattern's variable takes no place in the environment: it stands
   for the way to its value, such as the head of the tail of an argument. *)

(* A binding, counted from the outermost, and the selections made from it, the last first. *)
type path = {level : int; selections : (term.unary * location.t) list};;

type test;;

(* The tests that a value must pass, in order, and the variables that it then gives. *)
value analyse : term_constants.t -> ast.pattern -> path -> test list * (ast.name * path) list;;

(* [without_known failed tests] drops the tests that must succeed once [failed] has failed. *)
value without_known : test list -> test list -> test list;;

(* Each takes the number of bindings in scope. *)
value follow : int -> path -> term.t
and conditions : int -> test list -> (term.t * location.t) list;;

(* [provided conditions yes no] stops at the first condition that fails. *)
value provided : (term.t * location.t) list -> term.t -> term.t -> term.t;;

(* Which exceptions the cases of a [try] can match. *)
value caught : term_constants.t -> ast.case list -> term.catch;;
