(* Walking over the lambda language. *)

#open "lambda";;

let iter f = function
    Var _ | Global _ | Const _ -> ()
  | Prim (_, terms) -> do_list f terms
  | Apply (callee, terms, _) -> f callee; do_list f terms
  | Function func -> f func.body
  | Let (_, first, second) -> f first; f second
  | Let_rec (bindings, term) -> do_list (fun (_, bound) -> f bound) bindings; f term
  | Assign (_, term) -> f term
  | Set_global (_, term) -> f term
  | Sequence (first, second) -> f first; f second
  | If (test, yes, no) -> f test; f yes; f no
  | Switch (subject, switch) ->
      f subject;
      do_list (fun (_, term) -> f term) switch.cases;
      (match switch.default with Some term -> f term | None -> ())
  | Switch_int (subject, ranges, otherwise) ->
      f subject; do_list (fun (_, term) -> f term) ranges; f otherwise
  | While (test, term) -> f test; f term
  | For (_, first, _, last, term) -> f first; f last; f term
  | Try (term, _, recovery) -> f term; f recovery
  | Catch (term, handlers) -> f term; do_list (fun handler -> f handler.action) handlers
  | Exit (_, terms) -> do_list f terms;;
