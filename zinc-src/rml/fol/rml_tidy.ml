(* One walk forwards counts the ways into each block, and one backwards finds the live names. *)

#open "rml_fol";;
#open "rml_plan";;

type tidied =
  {term : term;
   live : name set.t;
   nesting : int};;                     (* of the blocks that were written into it *)

(* A block in place keeps the variables of the clause that failed on the stack, so a long run of
   clauses must be cut now and then. *)
let deepest_nesting = 8;;

let no_names = set.empty compare;;

let count_entries r =
  let entries = make_vect r.label_count 0 in
  let enter label = entries.(label) <- entries.(label) + 1 in
  let rec visit = function
      Goto label -> enter label
    | Skip_to label -> enter label
    | Where (scope, label, body) -> visit scope; if entries.(label) > 0 then visit body
    | term -> rml_walk.iter visit term in
  visit r.start;
  do_list (fun b -> if entries.(b.label) > 0 then visit b.body) r.blocks;
  entries;;

let rec add_datum live d =
  match d.origin with
    Result number -> set.add (Result_of number) live
  | Part (whole, _) -> add_datum live whole
  | Built (_, fields) -> it_list add_datum live fields
  | Argument _ | Global _ -> live;;

let add_operands live o =
  it_list add_datum (match o.operator with Call f -> add_datum live f | _ -> live) o.operands;;

let add_note live note = set.add (Noted note) live;;

(* The names that a term reads itself, and those that are live after it. *)
let live_before term after =
  match term with
    Return d -> add_datum after d
  | Last o -> add_operands after o
  | Run (o, _, _) -> add_operands after o
  | Case (arms, _) ->
      let add_arm live (tests, _) = it_list (fun live t -> add_datum live t.subject) live tests in
      it_list add_arm after arms
  | Undo (state, _) -> add_note after (Mark state)
  | If_quiet (first, Some last, _, _) -> add_note (add_note after first) last
  | If_quiet (first, None, _, _) -> add_note after first
  | Fail | Note _ | Forget _ | Goto _ | Skip_to _ | Where _ -> after;;

let without name t = {term = t.term; live = set.remove name t.live; nesting = t.nesting};;

let noting t note =
  if not set.mem (Noted note) t.live then t
  else without (Noted note) {term = Note (note, t.term); live = t.live; nesting = t.nesting};;

(* [jumps] holds what becomes of a [Goto], by label. *)
let rec tidy entries jumps term =
  match term with
    Goto label -> jumps.(label)
  | Skip_to label ->
      let afresh t = function Noted (Before _ | After _ as note) -> noting t note | _ -> t in
      it_list afresh jumps.(label) (set.elements jumps.(label).live)
  | Note (note, next) -> noting (tidy entries jumps next) note
  | Where (scope, label, _) when entries.(label) == 0 -> tidy entries jumps scope
  | Where (scope, label, body) ->
      let body = tidy entries jumps body in
      let in_place = entries.(label) == 1 || body.term == Fail in
      let jump = {term = Goto label; live = no_names; nesting = 0} in
      jumps.(label) <- (if in_place then body else jump);
      let scope = tidy entries jumps scope in
      if in_place then scope
      else
        {term = Where (scope.term, label, body.term); live = set.union scope.live body.live;
         nesting = max scope.nesting body.nesting}
  | _ ->
      let after = ref no_names and nesting = ref 0 in
      let branch next =
        let t = tidy entries jumps next in
        let t =
          match term with
            Run (o, success, _) when next == success -> without (Result_of o.number) t
          | _ -> t in
        after := set.union !after t.live;
        nesting := max !nesting t.nesting;
        t.term in
      let rebuilt = rml_walk.rebuild branch term in
      {term = rebuilt; live = live_before term !after; nesting = !nesting};;

let relation r =
  let entries = count_entries r in
  let jumps = make_vect r.label_count {term = Fail; live = no_names; nesting = 0} in
  let settle later b =
    let t = tidy entries jumps b.body in
    if entries.(b.label) == 1 && t.nesting < deepest_nesting then begin
      jumps.(b.label) <- {term = t.term; live = t.live; nesting = t.nesting + 1};
      later
    end else begin
      jumps.(b.label) <- {term = Goto b.label; live = t.live; nesting = 0};
      {label = b.label; needs = set.elements t.live; body = t.term} :: later
    end in
  let blocks = it_list settle [] (rev (find_all (fun b -> entries.(b.label) > 0) r.blocks)) in
  {arity = r.arity; start = (tidy entries jumps r.start).term; blocks = blocks;
   label_count = r.label_count};;

let program p = rml_walk.relations (fun _ r -> relation r) p;;
