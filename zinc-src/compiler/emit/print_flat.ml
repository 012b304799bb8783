(* Prints the flat language in the notation of [lambda_printer]. *)

#open "lambda_printer";;
#open "flat";;

let range {lambda.low = low; lambda.high = high} =
  tagged "case" low ^ (if high == low then "" else tagged " .." high);;

let rec term = function
    Local v -> word (variable v)
  | Self -> word "self"
  | Global name -> word (global name)
  | Const data -> constant data
  | Closure (number, fields) -> nested (tagged "closure" number) fields
  | Prim (operation, operands) -> nested (primitive operation) operands
  | Apply (callee, arguments, _) -> nested "apply" (callee :: arguments)
  | Call (number, None, arguments, _) -> nested (tagged "call" number) arguments
  | Call (number, Some closure, arguments, _) ->
      form (tagged "call" number) (nested "through" [closure] :: map term arguments)
  | (Let _ | Sequence _) as steps -> form "sequence" (statements steps)
  | Assign (v, stored) -> nested ("assign " ^ variable v) [stored]
  | Set_global (name, stored) -> nested ("set-global " ^ global name) [stored]
  | If (test, yes, no) -> nested "if" [test; yes; no]
  | Switch (subject, switch) ->
      let case (tag, arm) = nested (tagged "case" tag) [arm] in
      let default = match switch.default with Some arm -> [nested "default" [arm]] | None -> [] in
      form "switch" (term subject :: map case switch.cases @ default)
  | Switch_int (subject, ranges, other) ->
      let case (bounds, arm) = nested (range bounds) [arm] in
      form "switch-int" (term subject :: map case ranges @ [nested "default" [other]])
  | While (test, turn) -> nested "while" [test; turn]
  | For (v, first, direction, last, turn) ->
      let head = if direction == ast.Up then "for " else "for-down " in
      nested (head ^ variable v) [first; last; turn]
  | Try (attempt, v, recovery) ->
      form "try" [term attempt; nested ("with " ^ variable v) [recovery]]
  | Catch (inner, handlers) ->
      let handler h = nested (with_variables (tagged "on" h.label) h.received) [h.action] in
      form "catch" (term inner :: map handler handlers)
  | Exit (label, arguments) -> nested (tagged "exit" label) arguments

and nested head terms = form head (map term terms)

and statements = function
    Let (v, bound, rest) -> nested ("let " ^ variable v) [bound] :: statements rest
  | Sequence (first, rest) -> term first :: statements rest
  | last -> [term last];;

let func number f =
  let captures = if f.captured == 0 then "" else tagged " captures" f.captured in
  let head = with_variables (tagged "function" number ^ " " ^ f.function_name) f.parameters in
  nested (head ^ captures) [f.body];;

let item = function
    Define_function (name, number) -> form ("define " ^ global name) [term (Closure (number, []))]
  | Define_constant (name, data) -> form ("define " ^ global name) [constant data]
  | Define_alias (name, target) -> form ("alias " ^ global name) [word (global target)]
  | Run run ->
      let head = tagged (if run.pure then "run-pure" else "run") run.code in
      form head (map (fun name -> word (global name)) run.defines);;

let program converted =
  let out = buffer.new 4096 in
  let line tree = write out 0 tree; buffer.add_char out '\n' in
  for number = 0 to vect_length converted.functions - 1 do
    line (func number converted.functions.(number))
  done;
  do_list (fun each -> line (item each)) converted.items;
  buffer.contents out;;
