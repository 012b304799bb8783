(* What an expression may mention. A rough count of steps keeps costly functions out of loops. *)
#open "term";;

(* [head] is a name, or a recursive function with its counter. *)
type variable = {head : term; ty : ty; cost : int};;

(* A recursive function. [call] adds the counter to the other arguments. *)
type callee =
  {parameters : (ty * term option) list;        (* with what passes each one on unchanged *)
   result : ty;
   call : term list -> term;
   price : int;
   deepest : int;                               (* the greatest [turns] that may call it *)
   mutable calls_left : int};;

(* [turns] is how often the code may run. *)
type scope = {variables : variable list; callees : callee list; turns : int};;

let empty = {variables = []; callees = []; turns = 1};;
let budget = 20000;;
let steps = ref 0;;
let charge scope cost = steps := !steps + scope.turns * cost;;

(* What [make] gives, and the steps that it takes each time. *)
let measured scope make =
  let before = !steps in
  let made = make () in
  (made, 1 + (!steps - before) / scope.turns);;

let with_variables added s =
  {variables = added @ s.variables; callees = s.callees; turns = s.turns};;
let with_callees added s = {variables = s.variables; callees = added @ s.callees; turns = s.turns};;
let repeated n s = {variables = s.variables; callees = s.callees; turns = n * s.turns};;

(* A function that is stored sees no other, or it could come to call itself. *)
let for_storing ty s =
  if not functional ty then s
  else {variables = find_all (fun v -> not functional v.ty) s.variables; callees = [];
        turns = s.turns};;

let names = ref 0 and nodes = ref 0;;

(* The globals of many programs share a module, so theirs hold the seed. *)
let fresh stem = incr names; stem ^ string_of_int !names;;
let variable name ty cost = {head = Use name; ty = ty; cost = cost};;
let with_name name ty s = with_variables [variable name ty 1] s;;
