(* Patterns, as tests and paths. A pattern's variable takes no place in the environment: it stands
   for the way to its value, such as the head of the tail of an argument. *)

(* A binding, counted from the outermost, and the selections made from it, the last first. *)
type path = {level : int; selections : (term.unary * location.t) list};;

type test;;

(* The tests that a value must pass, in order, and the variables that it then gives. *)
value analyse : ast.pattern -> path -> test list * (ast.name * path) list;;

(* [without_known failed tests] drops the tests that must succeed once [failed] has failed. *)
value without_known : test list -> test list -> test list;;

(* Each takes the number of bindings in scope. *)
value follow : int -> path -> term.t
and conditions : int -> test list -> (term.t * location.t) list;;

(* Holds if all the conditions do; stops at the first that fails. *)
value conjunction : (term.t * location.t) list -> term.t;;

(* What a name or a literal means as a constant. Both refuse those of any other type. *)
value named_constant : ast.name -> term.constant option
and literal_constant : location.t -> ast.literal -> term.constant;;

value is_cons : ast.name -> bool;;
