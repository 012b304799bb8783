(* Switches. Any test, and any table, is one instruction once loaded; but a test is easier for the
   processor to predict, and smaller. Cases that share their code are the very same node. *)

#open "opcode";;
#open "bytecode";;

type plan =
    Leaf of flow.node
  | Unless of instruction * plan * plan         (* if the branch is not taken, and if it is *)
  | Compared of opcode.t * int * plan * plan    (* if the comparison holds, and if it does not *)
  | Indexed of instruction * flow.node vect;;

let needs_slot = function
    Leaf _ | Indexed _ | Unless (_, Leaf _, Leaf _) | Compared (_, _, Leaf _, Leaf _) -> false
  | _ -> true;;

let carry_out fetch leave plan =
  let rec code = function
      Leaf node -> leave node
    | Unless (jump, next, taken) -> fetch false (flow.branch jump (code taken) (code next))
    | Compared (comparison, n, yes, no) ->
        let test = flow.run (op0 comparison) (flow.test (code yes) (code no)) in
        flow.load (op1 Int n) (flow.push (fetch true test))
    | Indexed (switch, nodes) -> fetch false (flow.select switch (map_vect leave nodes)) in
  match plan with
    Leaf node -> fetch false (leave node)       (* for its effects *)
  | _ -> code plan;;

(* Constructors *)

let is_constructor constant tag yes no =
  if constant.(tag) then Compared (Eq, tag, yes, no) else Unless (op1 JumpIfNotTag tag, yes, no);;

(* Chooses between two nodes; [firsts] and [seconds] are the constructors that lead to each. *)
let two_way constant targets firsts seconds =
  let first = Leaf targets.(hd firsts) and second = Leaf targets.(hd seconds) in
  let all kind tags = for_all (fun tag -> constant.(tag) == kind) tags in
  if all true firsts && all false seconds then Unless (op0 JumpIfBlock, first, second)
  else if all false firsts && all true seconds then Unless (op0 JumpIfImmediate, first, second)
  else
    match firsts, seconds with
      [0], [1] when constant.(0) -> Unless (op0 JumpIf, first, second)
    | [tag], _ -> is_constructor constant tag first second
    | _, [tag] -> is_constructor constant tag second first
    | _ -> Indexed (op0 Switch, targets);;

let all_constructors constant targets =
  let tags = lists.init (vect_length targets) (fun tag -> tag) in
  let same_as model tag = targets.(tag) == targets.(model) in
  match partition (same_as 0) tags with
    _, [] -> Leaf targets.(0)
  | firsts, seconds ->
      if for_all (same_as (hd seconds)) seconds then two_way constant targets firsts seconds
      else
        (* A tree with two kinds of leaf is mostly nodes, and one test tells those. *)
        match partition (fun tag -> constant.(tag)) tags with
          [one; other], [node] ->
            let leaves = Compared (Eq, one, Leaf targets.(one), Leaf targets.(other)) in
            Unless (op0 JumpIfImmediate, Leaf targets.(node), leaves)
        | _ -> Indexed (op0 Switch, targets);;

(* A table has an entry for every constructor: too many, for a few cases of a huge type, such as
   those of one piece of a long match. *)
let is_sparse constant cases =
  let count = list_length cases in
  count <= 64 && count * 64 < vect_length constant;;

let on_constructor constant cases default =
  match default with
    Some other when is_sparse constant cases ->
      list_it (fun (tag, yes) no -> is_constructor constant tag (Leaf yes) no) cases (Leaf other)
  | _ ->
      let filler = match default with Some other -> other | None -> snd (hd cases) in
      let targets = make_vect (vect_length constant) filler in
      do_list (fun (tag, node) -> targets.(tag) <- node) cases;
      all_constructors constant targets;;

(* Integers *)

type case = {low : int; high : int; target : flow.node};;

(* Drops the cases that do as the default does, and joins neighbours that do the same. *)
let simplify ranges default =
  let add ({lambda.low = low; lambda.high = high}, target) later =
    match later with
      _ when target == default -> later
    | next :: rest when next.target == target && next.low == high + 1 ->
        {low = low; high = next.high; target = target} :: rest
    | _ -> {low = low; high = high; target = target} :: later in
  list_it add ranges [];;

let tests_needed case =
  if case.low == case.high || case.low == min_int || case.high == max_int then 1 else 2;;

let test_case case no =
  let yes = Leaf case.target in
  if case.low == case.high then Compared (Eq, case.low, yes, no)
  else if case.low == min_int then Compared (Le, case.high, yes, no)
  else if case.high == max_int then Compared (Ge, case.low, yes, no)
  else Compared (Lt, case.low, no, Compared (Le, case.high, yes, no));;

(* The most entries worth a table that replaces this many tests. Characters always fit, from three
   tests up. *)
let table_limit tests = if tests < 2 then 0 else if tests == 2 then 64 else max 256 (8 * tests);;

let jump_table cases low high default =
  let targets = make_vect (high - low + 2) default in
  let fill case = fill_vect targets (case.low - low + 1) (case.high - case.low + 1) case.target in
  do_list fill cases;
  Indexed (op1 SwitchInt low, targets);;

(* Cuts at the widest gap near the middle, which keeps dense runs together for their tables. *)
let cut cases =
  let all = vect_of_list cases in
  let count = vect_length all in
  let half_gap i = (all.(i).low asr 1) - (all.(i - 1).high asr 1) in
  let best = ref (count / 2) in
  for i = max 1 (count / 4) to 3 * count / 4 do
    if half_gap i > half_gap !best then best := i
  done;
  (lists.take !best cases, lists.drop !best cases);;

let rec search cases default =
  match cases with
    [] -> Leaf default
  | {low = low} :: _ ->
      let high = (lists.last cases).high in
      let tests = it_list (fun sum case -> sum + tests_needed case) 0 cases in
      (* The difference is negative if it overflows. *)
      if high - low >= 0 && high - low < table_limit tests then jump_table cases low high default
      else if tests <= 3 then list_it test_case cases (Leaf default)
      else
        let (lower, upper) = cut cases in
        Compared (Lt, (hd upper).low, search lower default, search upper default);;

let on_integer ranges default = search (simplify ranges default) default;;
