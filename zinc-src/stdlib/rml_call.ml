let no_relation = {relation_name = ""; relation_at = ""; variables = 0; signature = []};;

let name call =
  if call.entered == no_relation then call.site.callee else call.entered.relation_name;;

let room = {rml_shape.levels = 4; rml_shape.bytes = 60};;

let value_text call shape = rml_shape.text room (rml_shape.substitute call.types shape);;

let rec field_texts call tuple i = function
    [] -> []
  | shape :: later ->
      value_text call shape (obj.obj_field tuple i) :: field_texts call tuple (i + 1) later;;

let in_parentheses = function
    [] -> "()"
  | first :: later -> "(" ^ first ^ concat (map (fun text -> ", " ^ text) later) ^ ")";;

let text call =
  if call.frozen <> "" then call.frozen
  else
    match name call, field_texts call call.arguments 0 call.site.argument_types with
      "=", [left; right] -> left ^ " = " ^ right
    | callee, arguments -> callee ^ in_parentheses arguments;;

let with_results call results =
  match call.site.result_types with
    [] -> text call
  | [shape] -> text call ^ " => " ^ value_text call shape results
  | shapes -> text call ^ " => " ^ in_parentheses (field_texts call results 0 shapes);;

let freeze call = if rml_runtime.has_cells () then call.frozen <- text call;;

(* Folding *)

let innermost = 14 and outermost = 6;;

let longest_chain = innermost + outermost;;

(* Of a run, the first three stay, and the last. [place] is that of the first call in its run. *)
let rec fold_runs place = function
    call :: (next :: _ as later) when call.entered == next.entered ->
        let rest = fold_runs (place + 1) later in
        if place < 3 then call :: rest else rest
  | call :: later -> call :: fold_runs 0 later
  | [] -> [];;

let rec cut_out first count calls =
  match calls with
    call :: later when first > 0 -> call :: cut_out (first - 1) count later
  | _ :: later when count > 0 -> cut_out 0 (count - 1) later
  | _ -> calls;;

let fold calls =
  let folded = fold_runs 0 calls in
  cut_out innermost (list_length folded - longest_chain) folded;;
