(* What follows a step that succeeds is written below it, and not inside it. *)

#open "rml_plan";;
#open "lambda_printer";;

let note = function
    Mark state -> "mark" ^ string_of_int state
  | Before n -> "before" ^ string_of_int n
  | After n -> "after" ^ string_of_int n;;

let name = function Result_of number -> "r" ^ string_of_int number | Noted n -> note n;;

let rec lines = function
    Return d -> [form "return" [rml_fol_printer.datum d]]
  | Fail -> [form "fail" []]
  | Last o -> [form "last" [rml_fol_printer.operation o]]
  | Run (o, success, failure) -> step (rml_fol_printer.operation o) failure :: lines success
  | Case ([(tests, success)], failure) ->
      step (rml_fol_printer.tests tests) failure :: lines success
  | Case (arms, default) ->
      let arm (tests, term) = form "when" (rml_fol_printer.tests tests :: lines term) in
      [form "case" (map arm arms @ otherwise default)]
  | Note (n, next) -> form ("note " ^ note n) [] :: lines next
  | Undo (state, next) -> form ("undo " ^ note (Mark state)) [] :: lines next
  | Forget (state, next) -> form ("forget " ^ note (Mark state)) [] :: lines next
  | If_quiet (first, last, quiet, noisy) ->
      let until = match last with Some n -> note n | None -> "now" in
      [form ("if-quiet " ^ note first ^ " " ^ until)
         [form "then" (lines quiet); form "else" (lines noisy)]]
  | Goto label -> [form (tagged "goto" label) []]
  | Skip_to label -> [form (tagged "skip-to" label) []]
  | Where (scope, label, body) ->
      [form "do" (lines scope); form (tagged "where" label) (lines body)]

and otherwise = function Some term -> [form "else" (lines term)] | None -> []

and step action failure =
  if failure == None then action else form "try" (action :: otherwise failure);;

let block b = form (lists.join " " (tagged "block" b.label :: map name b.needs)) (lines b.body);;

let program p =
  rml_fol_printer.definitions (fun r -> (r.arity, lines r.start @ map block r.blocks)) p;;
