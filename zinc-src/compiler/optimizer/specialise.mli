(* Which arguments a function would like to know, and how a recursive one can profit from them. *)

(* How the function's own name, which the predicate recognises, occurs in it. *)
type recursion = Not_recursive | Calls_itself | Escapes;;

(* A parameter has a wish only if each recursive call passes it on unchanged. *)
value survey :
  known.t -> (lambda.t -> bool) -> lambda.func -> recursion * (int * summary.wish) list;;

(* [wrapper s is_self positions f] means the same as the recursive [f], but is not recursive itself:
   it holds a local function that lacks the parameters at those positions. *)
value wrapper : known.t -> (lambda.t -> bool) -> int list -> lambda.func -> lambda.func;;
