#open "rml_call";;

type t =
  {reached : int;
   last_premise : unit -> string;
   chain : rml_call.t list;             (* outermost first *)
   length : int};;

let none = {reached = -1; last_premise = (fun () -> ""); chain = []; length = 0};;

let depth cause = cause.reached;;

let premise_text premise =
  let sentence call outcome = "; the last premise to run was at " ^ call.site.site_at ^ outcome in
  match premise with
    No_premise -> ""
  | Gave (call, results) -> sentence call (": " ^ with_results call results)
  | Differed call -> sentence call (": " ^ text call ^ ", which does not hold");;

(* Most failures are recovered from. So the text is put off, unless an undo could change it. *)
let at call premise =
  let last_premise =
    if rml_runtime.has_cells () then (let text = premise_text premise in fun () -> text)
    else fun () -> premise_text premise in
  {reached = call.depth; last_premise = last_premise; chain = []; length = 0};;

let with_chain cause chain length =
  {reached = cause.reached; last_premise = cause.last_premise; chain = chain; length = length};;

let extend cause call =
  freeze call;
  if cause.length < 2 * longest_chain then with_chain cause (call :: cause.chain) (cause.length + 1)
  else
    let chain = call :: rev (fold (rev cause.chain)) in
    with_chain cause chain (list_length chain);;

let through cause calls = it_list extend cause calls;;

(* The report *)

let call_line call =
  let place = if call.depth == 0 then call.entered.relation_at else call.site.site_at in
  "  " ^ place ^ ": " ^ text call ^ "\n";;

let gap_line = function
    0 -> ""
  | 1 -> "  ... 1 more call\n"
  | count -> "  ... " ^ string_of_int count ^ " more calls\n";;

let rec caller_lines callee = function
    [] -> []
  | call :: outer ->
      gap_line (callee.depth - call.depth - 1) :: call_line call :: caller_lines call outer;;

let reason cause {entered = relation} =
  if relation == no_relation then ""
  else
    "No clause of " ^ relation.relation_name ^ " (" ^ relation.relation_at ^ ") applies"
    ^ cause.last_premise () ^ ".\n";;

let report cause =
  let calls = rev cause.chain in
  let calls = if cause.reached < longest_chain / 2 then calls else fold calls in
  let deepest = hd calls and callers = tl calls in
  concat
    (["Main.main failed. The call that failed deepest:\n"; call_line deepest; reason cause deepest;
      (if callers == [] then "" else "The calls that led to it, innermost first:\n")]
     @ caller_lines deepest callers);;
