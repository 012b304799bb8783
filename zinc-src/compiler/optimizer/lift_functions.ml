(* Lambda lifting. A local function that is only ever called can be handed what it would capture:

     let rec f l = ... key ... f r ... in f t      let rec f key l = ... f key r ... in f key t

   It then captures nothing, so closure conversion makes it a constant, and it can stay where it
   is. Every call pays for each new argument, so only a few are worth a closure. *)

#open "lambda";;
#open "lambda_tools";;

(* Functions that are defined together. *)
type group = {
  opened : int;                         (* the survey's clock, when it entered their bodies *)
  mutable inside : bool;                (* the survey is in their bodies *)
  size : int;
  mutable current : int;                (* the member whose body that is *)
  mutable calls : (int * int) list;     (* from one member to another *)
  mutable free : variable list;
  mutable escapes : bool;
  mutable recurses : bool;              (* one calls another, or itself, and waits for the result *)
  mutable extras : variable list option (* what calls pass; none if the group keeps its closures *)
};;

type meaning = Other | Member of group * int;;          (* with its arity *)

(* A tail call leaves the extra arguments where they are. Any other moves them, to a frame that they
   enlarge, where a closure would take one move and one slot. *)
let most_extras group = if group.recurses then 2 else 4;;

let is_function = function _, Function _ -> true | _ -> false;;

let arity_of = function Function f -> list_length f.parameters | _ -> 0;;

(* Finds the free variables of every group. One is free in each group that was opened since it was
   last bound or mentioned, so no group is told twice. Says whether any group might be lifted. *)
let survey meanings last_seen clock code =
  let groups = ref [] and around = ref [] in
  let bind x = last_seen.(x.id) <- !clock in
  let rec tell x = function
      group :: outer when group.opened > last_seen.(x.id) ->
        group.free <- x :: group.free;
        tell x outer
    | _ -> bind x in
  let escape x = match meanings.(x.id) with Member (group, _) -> group.escapes <- true | _ -> () in
  let call in_tail f arguments =
    tell f !around;
    match meanings.(f.id) with
      Member (group, arity) when list_length arguments >= arity ->
        if group.inside then group.calls <- (group.current, f.id) :: group.calls;
        (match !around with
           innermost :: _ when innermost == group && in_tail -> ()
         | _ -> if group.inside then group.recurses <- true)
    | _ -> escape f in
  let rec tail term = visit true term
  and other term = visit false term
  and visit in_tail term =
    match term with
      Var x -> tell x !around; escape x
    | Assign (x, contents) -> escape x; other contents
    | Apply (Var f, arguments, _) -> call in_tail f arguments; do_list other arguments
    | Let (x, (Function _ as f), scope) -> define [x, f]; visit in_tail scope
    | Let_rec (members, scope) when for_all is_function members ->
        define members; visit in_tail scope
    | _ -> iter_binders bind term; iter_by_position (if in_tail then tail else other) other term
  and define members =
    incr clock;
    let group =
      {opened = !clock; inside = true; size = list_length members; current = 0; calls = [];
       free = []; escapes = false; recurses = false; extras = None} in
    do_list (fun (x, f) -> bind x; meanings.(x.id) <- Member (group, arity_of f)) members;
    groups := group :: !groups;
    around := group :: !around;
    do_list (fun (x, f) -> group.current <- x.id; iter_binders bind f; iter tail f) members;
    around := tl !around;
    group.inside <- false in
  other code;
  exists (fun group -> not group.escapes && group.free != []) !groups;;

(* Whether each member leads to every other. If not, one would hold what only another needs. *)
let is_one_cycle group =
  let reaches_all calls =
    let callees = table.new 8 and reached = table.new 8 in
    let callees_of f = match table.find_opt callees f with Some found -> found | None -> [] in
    let rec reach f =
      if not table.mem reached f then begin table.set reached f (); do_list reach (callees_of f) end
    in
    do_list (fun (f, g) -> table.set callees f (g :: callees_of f)) calls;
    reach group.current;
    table.length reached == group.size in
  group.size == 1
  || (reaches_all group.calls && reaches_all (map (fun (f, g) -> (g, f)) group.calls));;

exception Keeps_closure;;

(* What the group must be handed, once the groups around it are decided. A function that keeps its
   closure is not worth passing: calls to a parameter are slower. *)
let needs meanings group =
  let add found x =
    if exists (fun y -> y.id == x.id) found then found
    else if group.escapes || list_length found == most_extras group then raise Keeps_closure
    else x :: found in
  let need found x =
    match meanings.(x.id) with
      Other -> add found x
    | Member ({extras = Some extras}, _) -> it_list add found extras
    | Member _ -> raise Keeps_closure in
  try
    let extras = it_list need [] group.free in
    if extras == [] || is_one_cycle group then Some extras else None
  with Keeps_closure -> None;;

(* [renamed] gives the parameter that stands for a variable in the function being rewritten. *)
let rewrite meanings renamed fresh code =
  let current x = match renamed.(x.id) with Some parameter -> Var parameter | None -> Var x in
  let extras_of x =
    match meanings.(x.id) with Member ({extras = Some extras}, _) -> extras | _ -> [] in
  let decide x =
    match meanings.(x.id) with
      Member (group, _) -> group.extras <- needs meanings group
    | Other -> () in
  let rec visit term =
    match term with
      Var x -> current x
    | Apply (Var f, arguments, at) ->
        Apply (current f, map current (extras_of f) @ map visit arguments, at)
    | Let (x, (Function _ as f), scope) -> decide x; Let (x, lift x f, visit scope)
    | Let_rec ((first, _) :: _ as members, scope) ->
        decide first;
        Let_rec (map (fun (x, f) -> (x, lift x f)) members, visit scope)
    | _ -> rebuild visit term
  and lift x definition =
    match definition, extras_of x with
      Function f, (_ :: _ as extras) ->
        let outside = map (fun y -> renamed.(y.id)) extras in
        let parameters = map (fun y -> {name = y.name; id = fresh (); unboxed = false}) extras in
        do_list2 (fun y parameter -> renamed.(y.id) <- Some parameter) extras parameters;
        let lifted = redefine f (parameters @ f.parameters) (visit f.body) in
        do_list2 (fun y before -> renamed.(y.id) <- before) extras outside;
        Function lifted
    | _ -> visit definition in
  visit code;;

let program p =
  let meanings = make_vect p.next_id Other and renamed = make_vect p.next_id None in
  let survey = survey meanings (make_vect p.next_id 0) (ref 0) in
  pass (fun fresh code -> if survey code then rewrite meanings renamed fresh code else code) p;;
