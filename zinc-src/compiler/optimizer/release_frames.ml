(* A tail call drops the caller's frame, but a loop that was such a call runs on top of it:

     let nth s n = let rec go s n = if n = 0 then head s else go (force s) (n - 1) in go s n

   The outer [s] would keep alive all that the loop forces. So the variables that the loop does not
   mention are cleared on the way in. What they hold can only grow if the loop calls or stores, and
   other loops are spared the cost. *)

#open "lambda";;
#open "lambda_tools";;

(* By variable or label. *)
type facts = {
  homes : int vect;                     (* how many functions lie around its binding *)
  fixed : bool vect;                    (* it is captured or a constant, so cannot be assigned *)
  numeric : bool vect;
  running : bool vect;                  (* the survey is among the handlers of its [Catch] *)
  loops : bool vect
};;

(* Only the latest variables are looked at, which bounds the work and the code for each loop. *)
let most_cleared = 16;;

let takes_numbers = function
    opcode.Add | opcode.Sub | opcode.Mul | opcode.Div | opcode.Mod | opcode.Lt | opcode.Le
  | opcode.Gt | opcode.Ge | opcode.Unbox -> true
  | _ -> false;;

(* Says whether the code has any loop. *)
let survey facts code =
  let depth = ref 0 and found = ref false in
  let fix x = facts.fixed.(x.id) <- true and number x = facts.numeric.(x.id) <- true in
  let bind x = facts.homes.(x.id) <- !depth; if x.unboxed then number x in
  let rec visit term =
    match term with
      Var x -> if facts.homes.(x.id) != !depth then fix x
    | Function f -> incr depth; do_list bind f.parameters; visit f.body; decr depth
    | Let (x, (Function _ | Const _), _) -> fix x; iter visit term
    | Prim (Instruction (operation, _), operands) when takes_numbers operation ->
        do_list (function Var x -> number x | operand -> visit operand) operands
    | Catch (inner, handlers) ->
        iter_binders bind term;
        visit inner;
        do_list (fun h -> facts.running.(h.label) <- true) handlers;
        do_list (fun h -> visit h.action) handlers
    | Exit (target, arguments) ->
        if facts.running.(target) then begin facts.loops.(target) <- true; found := true end;
        do_list visit arguments
    | _ -> iter_binders bind term; iter visit term in
  visit code;
  !found;;

(* Those of [bound] that are worth clearing for these handlers. None is, if they can exit to a
   handler further out, which may need any. *)
let finished facts bound handlers =
  let seen = table.new 16 and grows = ref false and leaves = ref false in
  let rec visit term =
    (match term with
       Var x -> table.set seen x.id ()
     | Assign (x, _) -> table.set seen x.id ()
     | Catch (_, inner) -> do_list (fun h -> table.set seen h.label ()) inner
     | Exit (target, _) -> if not table.mem seen target then leaves := true
     | Apply _ | Prim ((Set_field (_, Pointer) | Instruction (opcode.VectSet, _)), _) ->
         grows := true
     | _ -> ());
    iter visit term in
  visit (Catch (unit_value, handlers));
  if !leaves || not !grows then []
  else
    find_all (fun x -> not (facts.fixed.(x.id) || facts.numeric.(x.id) || table.mem seen x.id))
      (lists.take most_cleared bound);;

(* The first argument is the last to be evaluated, so the clearing follows it. *)
let enter facts fresh dead handler arguments =
  let sift dead parameter = function
      Var y when facts.numeric.(parameter.id) -> find_all (fun x -> x.id != y.id) dead
    | _ -> dead in
  let clear = list_it (fun x next -> Sequence (Assign (x, unit_value), next)) in
  match it_list2 sift dead handler.received arguments, arguments with
    [], _ -> Exit (handler.label, arguments)
  | dead, [] -> clear dead (Exit (handler.label, []))
  | dead, first :: others ->
      let held = {name = "first"; id = fresh (); unboxed = (hd handler.received).unboxed} in
      Exit (handler.label, Let (held, first, clear dead (Var held)) :: others);;

let release facts fresh bound inner handlers =
  let dead = finished facts bound handlers and targets = table.new 8 in
  do_list (fun h -> table.set targets h.label h) handlers;
  let rec entries = function
      Exit (target, arguments) when table.mem targets target ->
        enter facts fresh dead (table.find targets target) arguments
    | term -> rebuild_by_position entries (fun other -> other) term in
  Catch (entries inner, handlers);;

(* [tail] follows the tail positions of a function as far as the first loop. *)
let rewrite facts fresh code =
  let rec other = function
      Function f -> Function (redefine f f.parameters (tail f.parameters f.body))
    | term -> rebuild other term
  and tail bound term =
    match term with
      Let (x, definition, scope) -> Let (x, other definition, tail (x :: bound) scope)
    | Catch (inner, handlers) ->
        let handler change h = {label = h.label; received = h.received; action = change h} in
        if exists (fun h -> facts.loops.(h.label)) handlers then
          release facts fresh bound (other inner) (map (handler (fun h -> other h.action)) handlers)
        else
          Catch (tail bound inner,
                 map (handler (fun h -> tail (h.received @ bound) h.action)) handlers)
    | Function _ -> other term
    | _ -> rebuild_by_position (tail bound) other term in
  tail [] code;;

let program p =
  let flags () = make_vect p.next_id false in
  let facts =
    {homes = make_vect p.next_id 0; fixed = flags (); numeric = flags (); running = flags ();
     loops = flags ()} in
  pass (fun fresh code -> if survey facts code then rewrite facts fresh code else code) p;;
