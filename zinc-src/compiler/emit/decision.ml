(* Switches. Any test, and any table, is one instruction once loaded; but a test is easier for the
   processor to predict, and smaller. Cases that share their code are the very same node. *)

#open "opcode";;
#open "bytecode";;

let compare_with subject comparison n yes no =
  if yes == no then yes
  else flow.load (op1 Int n) (flow.push (subject (flow.run (op0 comparison) (flow.test yes no))));;

(* Constructors *)

let is_constructor subject constant tag yes no =
  if constant.(tag) then compare_with subject Eq tag yes no
  else subject (flow.branch (op1 JumpIfNotTag tag) no yes);;

(* Chooses between two nodes; [firsts] and [seconds] are the constructors that lead to each. *)
let two_way subject constant targets firsts seconds =
  let first = targets.(hd firsts) and second = targets.(hd seconds) in
  let all kind tags = for_all (fun tag -> constant.(tag) == kind) tags in
  if all true firsts && all false seconds then subject (flow.branch (op0 JumpIfBlock) second first)
  else if all false firsts && all true seconds then
    subject (flow.branch (op0 JumpIfImmediate) second first)
  else
    match firsts, seconds with
      [0], [1] when constant.(0) -> subject (flow.branch (op0 JumpIf) second first)
    | [tag], _ -> is_constructor subject constant tag first second
    | _, [tag] -> is_constructor subject constant tag second first
    | _ -> subject (flow.select (op0 Switch) targets);;

let all_constructors subject constant targets =
  let tags = list_of_vect (init_vect (vect_length targets) (fun tag -> tag)) in
  let same_as model tag = targets.(tag) == targets.(model) in
  match partition (same_as 0) tags with
    _, [] -> targets.(0)
  | firsts, seconds ->
      if for_all (same_as (hd seconds)) seconds then two_way subject constant targets firsts seconds
      else subject (flow.select (op0 Switch) targets);;

(* A table has an entry for every constructor: too many, for a few cases of a huge type. *)
let is_sparse constant cases =
  let count = list_length cases in
  count <= 4 && count * 64 < vect_length constant;;

let on_constructor subject constant cases default =
  match default with
    Some other when is_sparse constant cases ->
      list_it (fun (tag, yes) no -> is_constructor subject constant tag yes no) cases other
  | _ ->
      let filler = match default with Some other -> other | None -> snd (hd cases) in
      let targets = make_vect (vect_length constant) filler in
      do_list (fun (tag, node) -> targets.(tag) <- node) cases;
      all_constructors subject constant targets;;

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

let test_case subject case no =
  if case.low == case.high then compare_with subject Eq case.low case.target no
  else
    let below_high =
      if case.high == max_int then case.target
      else compare_with subject Le case.high case.target no in
    if case.low == min_int then below_high else compare_with subject Ge case.low below_high no;;

(* The most entries worth a table that replaces this many tests. Characters always fit, from three
   tests up. *)
let table_limit tests = if tests < 2 then 0 else if tests == 2 then 64 else max 256 (8 * tests);;

let jump_table subject cases low high default =
  let targets = make_vect (high - low + 2) default in
  let fill case = fill_vect targets (case.low - low + 1) (case.high - case.low + 1) case.target in
  do_list fill cases;
  subject (flow.select (op1 SwitchInt low) targets);;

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

let rec search subject cases default =
  match cases with
    [] -> default
  | {low = low} :: _ ->
      let high = (lists.last cases).high in
      let tests = it_list (fun sum case -> sum + tests_needed case) 0 cases in
      (* The difference is negative if it overflows. *)
      if high - low >= 0 && high - low < table_limit tests then
        jump_table subject cases low high default
      else if tests <= 3 then list_it (test_case subject) cases default
      else
        let (lower, upper) = cut cases in
        compare_with subject Lt (hd upper).low (search subject lower default)
          (search subject upper default);;

let on_integer subject ranges default = search subject (simplify ranges default) default;;
