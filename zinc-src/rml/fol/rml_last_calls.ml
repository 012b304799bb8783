(* A call is last if its results are returned as they are, and its failure would be the caller's.
   That may turn on whether a shared premise acted, or on whether a later head matches these very
   arguments. Those questions are then asked before the call, which is written twice:

     run f x, return it, or else          case n of 0 -> run f x, return it, or else ...
       case n of 0 -> ... | _ -> fail             | _ -> last f x

   In RML 1 the heads are then matched before bindings are undone. That is safe: what does not match
   with the bindings does not match without them. *)

#open "rml_fol";;
#open "rml_plan";;

let rec returns_outcome bodies o = function
    Return {origin = Result number} -> number == o.number
  | Return {origin = Built (Tuple 0, _)} -> o.result_count == 0
  | Note (_, next) -> returns_outcome bodies o next
  | Goto label -> returns_outcome bodies o bodies.(label)
  | _ -> false;;

(* The questions in a failure's code, leading to [last] where that fails and otherwise to [kept]. *)
let rec forecast last kept = function
    Fail -> last
  | Undo (_, next) -> forecast last kept next
  | If_quiet (_, Some _, _, _) | Case _ as question ->
      let asked = rml_walk.rebuild (forecast last kept) question and is_open = ref false in
      rml_walk.iter (fun branch -> if branch != kept then is_open := true) asked;
      if !is_open then asked else kept
  | _ -> kept;;

let relation r =
  let bodies = rml_walk.bodies r and labels = ref r.label_count in
  let rec convert term =
    match term with
      Run (o, success, failure) when rml_walk.is_call o && returns_outcome bodies o success ->
        let last = Goto !labels and kept = Goto (!labels + 1) in
        let plan =
          match failure with Some (Goto label) -> bodies.(label) | Some t -> t | None -> Fail in
        (match forecast last kept plan with
           choice when choice == last -> Last o
         | choice when choice == kept -> term
         | choice ->
             labels := !labels + 2;
             Where (Where (choice, !labels - 2, Last o), !labels - 1, term))
    | _ -> rml_walk.rebuild convert term in
  let converted = rml_walk.terms convert r in
  {arity = r.arity; start = converted.start; blocks = converted.blocks; label_count = !labels};;

let program p = rml_walk.relations (fun _ r -> relation r) p;;
