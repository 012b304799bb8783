(* The thesis merges the common beginnings of clauses into a tree. Here each clause keeps its own
   code, and a failure jumps to where the tree would have led, as [rml_retry] finds it:

     rule p x => true & q x -- r x        run p x, or fail; if it gave true, q x is the last call;
     rule p x => false & s x -- r x       if not, skip to s x

   The start of the second clause is thus still there for when [p] did print: the failure then goes
   to it, and [p] runs again as the definition says. Nothing is copied.

   Notes are taken wherever they could be of use; [rml_tidy] removes the idle ones. *)

#open "rml_fol";;
#open "rml_plan";;
#open "rml_knowledge";;
#open "rml_retry";;

type builder =
  {language : rml_ast.dialect;
   all : clause vect;
   entrances : (int * int, int) table.t;        (* labels, by clause and number of steps passed *)
   resumptions : (int, int) table.t;            (* labels, by the first clause to try *)
   mutable labels : int;
   mutable counted : int};;                     (* the steps that may act *)

(* A point in a clause. *)
type point =
  {known : rml_knowledge.t;
   now : int;                                   (* the state *)
   (* The last failure's plan, the state in which it failed, and the label of its code. *)
   previous : (rml_retry.t * int * int) option};;

let new_label b = b.labels <- b.labels + 1; b.labels - 1;;

let entrance b clause passed =
  table.find_or_add b.entrances (clause, passed) (fun () -> new_label b);;

let resumption b clause = table.find_or_add b.resumptions clause (fun () -> new_label b);;

(* An arm without tests ends a case. *)
let case arms default =
  let rec gather found = function
      [] -> (found, default)
    | ([], term) :: _ -> (found, term)
    | arm :: later -> gather (arm :: found) later in
  match gather [] arms with [], term -> term | found, term -> Case (rev found, Some term);;

(* Failing *)

let undo now state term = if now == state then term else Undo (state, term);;

(* The debugger is still told of the steps that are skipped. *)
let skip b e =
  let probe step next =
    match step with Do ({operator = Probe _} as o) -> Run (o, next, None) | _ -> next in
  list_it probe (lists.take e.passed b.all.(e.clause).steps)
    (Skip_to (entrance b e.clause e.passed));;

let route b now r =
  let has_tests = exists (fun e -> e.wanted != []) r.entries in
  let choose now =
    let arm e = (e.wanted, undo now e.state (skip b e)) in
    case (lists.map_in_order arm r.entries)
      (match r.resume with Some j -> undo now 0 (Goto (resumption b j)) | None -> Fail) in
  if has_tests && b.language == rml_ast.Rml1 then undo now 0 (choose 0) else choose now;;

(* The step that failed has no [After]. *)
let retry b now failing = function
    Always r -> route b now r
  | Unless_noisy (first, last, quiet, noisy) ->
      let until = if failing = Unless_acted last then None else Some (After last) in
      If_quiet (Before first, until, route b now quiet, route b now noisy);;

(* Steps *)

let trust_in b conduct =
  if conduct.acts then begin b.counted <- b.counted + 1; Unless_acted b.counted end else Certain;;

let noting_before p conduct trust term =
  let term = match trust with Unless_acted n -> Note (Before n, term) | Certain -> term in
  if conduct.sets then Note (Mark p.now, term) else term;;

let noting_after trust term =
  match trust with Unless_acted n -> Note (After n, term) | Certain -> term;;

let moved p known now = {known = known; now = now; previous = p.previous};;

(* [on_failure p trust use] makes the code for failing at [p], and gives it to [use] along with what
   to remember of it. [next] makes the code that follows the step. *)
let rec step b on_failure p s next =
  let past trust now previous =
    noting_after trust (next {known = succeeded p.known trust s; now = now; previous = previous}) in
  match s with
    Match tests ->
      (match undecided p.known tests with
         [] -> next p
       | open_tests ->
           on_failure (moved p (failed p.known Certain s) p.now) Certain (fun failure previous ->
             Case ([(open_tests, past Certain p.now previous)], Some failure)))
  | Do o ->
      let trust = trust_in b o.conduct and now = if o.conduct.sets then o.number else p.now in
      noting_before p o.conduct trust
        (if o.can_fail then
           on_failure (moved p (failed p.known trust s) now) trust (fun failure previous ->
             Run (o, past trust now previous, Some failure))
         else Run (o, past trust now p.previous, None))
  | Not n ->
      let trust = trust_in b n.inner_conduct and label = new_label b in
      let leave q _ use = use (undo q.now p.now (Goto label)) q.previous in
      let rec inner q = function
          [] -> on_failure q Certain (fun failure _ -> failure)
        | first :: later -> step b leave q first (fun q -> inner q later) in
      let attempt = inner p n.negated in
      noting_before p n.inner_conduct trust (Where (attempt, label, past trust p.now p.previous));;

(* Steps in a row mostly fail in the same way, and then share the code. *)
let failing b plan_for p trust use =
  match plan_for p.known, p.previous with
    Always {entries = []; resume = None}, _ -> use Fail p.previous
  | plan, Some (earlier, state, label) when same plan earlier && state == p.now ->
      use (Goto label) p.previous
  | plan, _ ->
      let label = new_label b and code = retry b p.now trust plan in
      let is_reusable = match code with If_quiet (_, None, _, _) -> false | _ -> true in
      let previous = if is_reusable then Some (plan, p.now, label) else p.previous in
      Where (use (Goto label) previous, label, code);;

(* The blocks of a clause, which is cut wherever an earlier one enters it. *)
let clause b relation i =
  let c = b.all.(i) and on_failure = failing b (planner relation i) and blocks = ref [] in
  let rec from passed steps p =
    match table.find_opt b.entrances (i, passed) with
      None -> code passed steps p
    | Some label ->
        let body = code passed steps {known = p.known; now = p.now; previous = None} in
        blocks := {label = label; needs = []; body = body} :: !blocks;
        Goto label
  and code passed steps p =
    match steps, c.conclusion with
      first :: later, _ -> step b on_failure p first (from (passed + 1) later)
    | [], Some results -> Return results
    | [], None -> on_failure p Certain (fun failure _ -> failure) in
  let matched = {known = succeeded nothing Certain (Match c.head); now = 0; previous = None} in
  let _ = entrance b i 0 in
  let _ = from 0 c.steps matched in
  !blocks;;

(* Tries the heads from [first] on, as far as one of which [has_own] holds. *)
let dispatch b has_own first =
  let rec gather arms i =
    if i == vect_length b.all then case (rev arms) Fail
    else if i > first && has_own i then case (rev arms) (Goto (resumption b i))
    else gather ((undecided nothing b.all.(i).head, Goto (entrance b i 0)) :: arms) (i + 1) in
  gather [] first;;

let relation dialect r =
  let clauses = vect_of_list r.clauses in
  let b =
    {language = dialect; all = clauses; entrances = table.new 8; labels = 0; counted = 0;
     resumptions = table.new 1} in
  let prepared = prepare dialect clauses in
  let bodies = lists.map_indexed (fun i _ -> clause b prepared i) r.clauses in
  let is_resumed i = table.mem b.resumptions i in
  let with_resumption i blocks =
    if not is_resumed i then blocks
    else {label = resumption b i; needs = []; body = dispatch b is_resumed i} :: blocks in
  let blocks = lists.flatten (lists.map_indexed with_resumption bodies) in
  let start = dispatch b (fun _ -> false) 0 in
  {arity = r.rml_fol.arity; start = start; blocks = blocks; label_count = b.labels};;

let program p = rml_walk.relations (fun _ r -> relation p.dialect r) p;;
