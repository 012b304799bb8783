(* One walk backwards. A mark is forgotten on the branch where it ceases to be wanted. *)

#open "rml_fol";;
#open "rml_plan";;

(* What lies ahead of a point. A jump to a block cuts the stack back, so no call follows it. *)
type outlook = {wanted : int list; has_call : bool};;

let nothing = {wanted = []; has_call = false};;

let both a b = {wanted = union a.wanted b.wanted; has_call = a.has_call || b.has_call};;

let own_outlook = function
    Undo (state, _) -> {wanted = [state]; has_call = false}
  | Run ({operator = Call _; conduct = {sets = true}}, _, _) -> {wanted = []; has_call = true}
  | _ -> nothing;;

(* [outlooks] has those of the labels. *)
let rec walk outlooks term =
  match term with
    Goto label -> (term, outlooks.(label))
  | Note (Mark state, next) ->
      let (next, ahead) = walk outlooks next in
      (Note (Mark state, next), {wanted = except state ahead.wanted; has_call = ahead.has_call})
  | Where (scope, label, body) ->
      let (body, outlook) = walk outlooks body in
      outlooks.(label) <- outlook;
      let (scope, ahead) = walk outlooks scope in
      (Where (scope, label, body), ahead)
  | _ ->
      let branches = queue.new () and all = ref (own_outlook term) in
      let visit next =
        let (next, ahead) = walk outlooks next in
        queue.add ahead branches;
        all := both ahead !all;
        next in
      let forgetting next =
        let ahead = queue.take branches in
        let idle = if ahead.has_call then subtract (!all).wanted ahead.wanted else [] in
        it_list (fun next state -> Forget (state, next)) next idle in
      let walked = rml_walk.rebuild visit term in
      (rml_walk.rebuild forgetting walked, !all);;

let relation r =
  let outlooks = make_vect r.label_count nothing in
  let marks = lists.filter_map (function Noted (Mark state) -> Some state | _ -> None) in
  do_list (fun b -> outlooks.(b.label) <- {wanted = marks b.needs; has_call = false}) r.blocks;
  rml_walk.terms (fun term -> fst (walk outlooks term)) r;;

let program p = rml_walk.relations (fun _ r -> relation r) p;;
