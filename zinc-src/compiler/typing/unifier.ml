(* Destructive unification with levels. A variable is unknown until it is linked to a type. *)

#open "types";;

type t =
  {declaration_of : path -> namespace.declaration option;
   mutable allowance : int;
   mutable steps_left : int;
   mutable fixed_weak : variable list};;

let weak = 0;;

(* Generic variables have the levels from this one up. *)
let generic = 1000000000;;

let fresh level = Variable {link = None; level = level; lacks = None};;

let fresh_rest level labels = Variable {link = None; level = level; lacks = Some labels};;

let fresh_like level = function
    Variable {lacks = Some labels} -> fresh_rest level labels
  | _ -> fresh level;;

let parameter number = fresh (generic + number);;

(* ---- The allowance ---- *)

let base_steps = 4000000 and steps_per_byte = 100;;

let new declaration_of =
  {declaration_of = declaration_of; allowance = base_steps; steps_left = base_steps;
   fixed_weak = []};;

let allow u bytes =
  u.allowance <- base_steps + steps_per_byte * bytes;
  u.steps_left <- u.allowance;
  u.fixed_weak <- [];;

let spend u =
  if u.steps_left == 0 then raise (Too_large u.allowance);
  u.steps_left <- u.steps_left - 1;;

(* ---- Copying ---- *)

(* During a copy, each generic variable that has been met is linked to its replacement. *)
type copying = {state : t; replacement : types.t -> types.t; mutable met : variable list};;

let rec copy c t =
  spend c.state;
  match t with
    Variable v ->
      begin match v.link with
        Some target -> if v.level >= generic then target else copy c target
      | None when v.level >= generic ->
          let replacement = c.replacement t in
          v.link <- Some replacement;
          c.met <- v :: c.met;
          replacement
      | None -> t
      end
  | Arrow (argument, result) -> let first = copy c argument in Arrow (first, copy c result)
  | Product parts -> Product (copy_all c parts)
  | Named (_, []) -> t
  | Named (path, arguments) -> Named (path, copy_all c arguments)
  | Row (fields, rest) ->
      let copied = lists.map_in_order (fun (label, part) -> (label, copy c part)) fields in
      Row (copied, (match rest with Some other -> Some (copy c other) | None -> None))
and copy_all c = function
    [] -> []
  | t :: rest -> let first = copy c t in first :: copy_all c rest;;

let rec unlink = function
    [] -> ()
  | v :: rest -> v.link <- None; unlink rest;;

let copy_with u met replacement t =
  let c = {state = u; replacement = replacement; met = met} in
  let result = try copy c t with Too_large steps -> unlink c.met; raise (Too_large steps) in
  unlink c.met;
  result;;

let instantiate u level t =
  match t with
    Named (_, []) -> t
  | _ -> copy_with u [] (fun old -> fresh_like level old) t;;

let freeze u t =
  let count = ref 0 in
  copy_with u [] (fun old -> incr count; fresh_like (generic + !count - 1) old) t;;

let rec link_parameters parameters arguments =
  match parameters, arguments with
    Variable v :: others, argument :: rest ->
      v.link <- Some argument;
      v :: link_parameters others rest
  | _ -> [];;

let no_other_variable _ = invalid_arg "unifier.substitute";;

let substitute u parameters arguments t =
  match parameters, t with
    [], _ | _, Named (_, []) -> t
  | _ -> copy_with u (link_parameters parameters arguments) no_other_variable t;;

(* ---- Looking at a type ---- *)

let same_path p q = p == q || (p.base = q.base && p.stamp == q.stamp && p.owner = q.owner);;

let named_parts = function
    Named (path, arguments) -> (path, arguments)
  | _ -> invalid_arg "unifier.named_parts";;

(* Chains of links are halved on the way, but never across a weak variable, whose link may be
   undone. *)
let rec resolve t =
  match t with
    Variable ({link = Some next} as v) ->
      begin match next with
        Variable ({link = Some further} as w) when w.level > weak ->
          v.link <- w.link;
          resolve further
      | _ -> resolve next
      end
  | _ -> t;;

let unfold u = function
    Named (path, arguments) ->
      begin match u.declaration_of path with
        Some {namespace.definition = namespace.Abbreviation body; namespace.parameters = formal} ->
          spend u;
          Some (substitute u formal arguments body)
      | _ -> None
      end
  | _ -> None;;

let rec head u t =
  let t = resolve t in
  match unfold u t with
    Some body -> head u body
  | None -> t;;

let rec is_instance_of u wanted t =
  match resolve t with
    Named (path, _) when same_path path wanted -> true
  | other -> match unfold u other with Some body -> is_instance_of u wanted body | None -> false;;

let row u t =
  let rec gather earlier t =
    match head u t, earlier with
      Row (fields, None), [] -> (fields, None)
    | Row (fields, None), _ -> (rows.sorted (fields @ earlier), None)
    | Row (fields, Some rest), _ -> gather (fields @ earlier) rest
    | rest, _ -> (rows.sorted earlier, Some rest) in
  gather [] t;;

(* Calls the function on each occurrence of an unknown or generic variable. *)
let rec do_variables u f t =
  spend u;
  match resolve t with
    Variable v -> f v
  | Arrow (argument, result) -> do_variables u f argument; do_variables u f result
  | Product parts -> do_all_variables u f parts
  | Named (_, arguments) -> do_all_variables u f arguments
  | Row (fields, rest) -> do_all_variables u f (rows.parts fields rest)
and do_all_variables u f = function
    [] -> ()
  | t :: rest -> do_variables u f t; do_all_variables u f rest;;

let has_variable u wanted t =
  let found = ref false in
  do_variables u (fun v -> if wanted v then found := true) t;
  !found;;

let has_weak_variable u t = has_variable u (fun v -> v.level == weak) t;;
let has_deeper_variable u level t = has_variable u (fun v -> v.level > level) t;;

(* ---- Levels ---- *)

let generalise u level t =
  let found = ref false in
  do_variables u (fun v -> if v.level > level then (v.level <- generic; found := true)) t;
  !found;;

let confine u level t = do_variables u (fun v -> if v.level > level then v.level <- level) t;;

(* ---- Unification ---- *)

exception Occurs;;

let link_to u v t =
  if v.level == weak then u.fixed_weak <- v :: u.fixed_weak;
  v.link <- Some t;;

let release_weak u = unlink u.fixed_weak; u.fixed_weak <- [];;

(* Whatever the variable comes to stand for is now held as far out as the variable was. *)
let absorb u v t =
  let visit w = if w == v then raise Occurs else if w.level > v.level then w.level <- v.level in
  try do_variables u visit t; true with Occurs -> false;;

(* A weak variable is not changed but linked to a stricter one, since a link can be undone. *)
let require_rest u labels t =
  let (fields, rest) = row u t in
  if rows.among labels fields != [] then raise Clash;
  begin match rest with
    None -> ()
  | Some (Variable v) ->
      let all = match v.lacks with Some others -> rows.union labels others | None -> labels in
      if v.level != weak then v.lacks <- Some all
      else if v.lacks <> Some all then link_to u v (fresh_rest weak all)
  | Some _ -> raise Clash
  end;
  head u t;;

let rec unify u a b =
  let a = resolve a and b = resolve b in
  if a != b then begin
    spend u;
    match a, b with
      _, Variable v -> bind u v b a
    | Variable v, _ -> bind u v a b
    | Arrow (a1, a2), Arrow (b1, b2) -> unify u a1 b1; unify u a2 b2
    | Product xs, Product ys ->
        if list_length xs != list_length ys then raise Clash;
        unify_all u xs ys
    | Named (p, []), Named (q, []) when same_path p q -> ()
    | Row _, Row _ -> unify_rows u (row u a) (row u b)
    | _ -> unify_named u a b
  end

and bind u v unknown t =
  let t = match v.lacks with Some labels -> require_rest u labels t | None -> t in
  match t with
    Named (_, []) -> link_to u v t
  | _ when absorb u v t -> link_to u v t
  | _ ->
      (* An abbreviation may drop the argument that holds the variable. *)
      match unfold u t, row u t with
        Some body, _ -> unify u unknown body
      (* A record that is all rest is that rest. *)
      | None, ([], Some (Variable w)) when w == v -> ()
      | None, _ -> raise (Circular (unknown, t))

(* Abbreviations are unfolded first, since equal ones need not have equal arguments. *)
and unify_named u a b =
  match unfold u a with
    Some body -> unify u body b
  | None ->
      match a, b with
        Named (p, xs), Named (q, ys) when same_path p q -> unify_all u xs ys
      | _ -> match unfold u b with Some body -> unify u a body | None -> raise Clash

(* The rest of each record takes the fields that only the other has. Labels are compared before
   anything is linked, so that a message shows the two types as they were. *)
and unify_rows u (left, left_rest) (right, right_rest) =
  let {rows.shared = shared; rows.only_left = only_left; rows.only_right = only_right} =
    rows.compare_fields left right in
  if (only_left != [] && right_rest == None) || (only_right != [] && left_rest == None) then
    raise Clash;
  do_list (fun (_, (a, b)) -> unify u a b) shared;
  match left_rest, right_rest, only_left, only_right with
    None, None, _, _ -> ()
  | Some a, Some b, [], [] -> unify u a b
  | Some (Variable v), Some (Variable w), _, _ when v == w -> raise Clash
  | Some a, _, [], _ -> unify u a (Row (only_right, right_rest))
  | _, Some b, _, [] -> unify u b (Row (only_left, left_rest))
  | Some a, Some b, _, _ ->
      (* Linking brings it up to the level of the outer one. *)
      let rest = Some (fresh (generic - 1)) in
      unify u a (Row (only_right, rest));
      unify u b (Row (only_left, rest))
  | _ -> raise Clash

and unify_all u xs ys =
  match xs, ys with
    x :: other_xs, y :: other_ys -> unify u x y; unify_all u other_xs other_ys
  | _ -> ();;

(* The wanted type is an instance of the scheme if unifying them leaves its variables unknown,
   distinct, and out of reach of the weak ones. *)
let is_as_general u scheme wanted =
  let inner = weak + 1 and unknowns = ref [] in
  let unknown old = let t = fresh_like inner old in unknowns := t :: !unknowns; t in
  let claim t =
    match resolve t with
      Variable v when v.level == inner -> v.level <- generic; true
    | _ -> false in
  try
    let instance = copy_with u [] unknown wanted in
    unify u instance (instantiate u inner scheme);
    for_all claim !unknowns
  with Clash | Circular _ -> false;;
