(* One walk. A variable is free in the recursive definitions that lie between its use and its
   binding; they are told from the inside out, until one of them knows already. *)

#open "lambda";;

(* A recursive definition around the current term. The outermost has level 1. *)
type enclosing = {bound_to : variable; level : int; seen : (int, unit) table.t};;

let level_of = function [] -> 0 | innermost :: _ -> innermost.level;;

let program p =
  let facts = {assigned = make_vect p.next_id false; free = make_vect p.next_id []} in
  let levels = make_vect p.next_id 0 in
  let declare around variable = levels.(variable.id) <- level_of around in
  let rec mention variable = function
      f :: outer when f.level > levels.(variable.id) && not table.mem f.seen variable.id ->
        table.set f.seen variable.id ();
        facts.free.(f.bound_to.id) <- variable :: facts.free.(f.bound_to.id);
        mention variable outer
    | _ -> () in
  let note around = function
      Assign (variable, _) -> facts.assigned.(variable.id) <- true
    | Function func -> do_list (declare around) func.parameters
    | Let (variable, _, _) -> declare around variable
    | For (variable, _, _, _, _) -> declare around variable
    | Try (_, variable, _) -> declare around variable
    | Catch (_, handlers) -> do_list (fun h -> do_list (declare around) h.received) handlers
    | _ -> () in
  let rec walk around =
    let rec visit = function
        Var variable -> mention variable around
      | Let_rec (bindings, rest) ->
          do_list (fun (variable, _) -> declare around variable) bindings;
          do_list (define around) bindings;
          visit rest
      | term -> note around term; lambda_tools.iter visit term in
    visit
  and define around (variable, bound) =
    walk ({bound_to = variable; level = level_of around + 1; seen = table.new 8} :: around) bound in
  let item = function
      Define_function (_, func) -> walk [] (Function func)
    | Run run -> walk [] run.code
    | Define_constant _ | Define_alias _ -> () in
  do_list item p.items;
  facts;;
