(* Destructive unification. Copies share every part that they leave unchanged, so most types that
   agree are found to do so by their addresses. *)

#open "rml_types";;

type t =
  {admits_equality : path -> bool;
   mutable variables_made : int;
   mutable steps_left : int;
   mutable place : location.t option};;

(* ---- The allowance ---- *)

let most_steps = 4000000 and steps_per_piece = 1000;;

let new admits_equality =
  {admits_equality = admits_equality; variables_made = 0; steps_left = most_steps; place = None};;

let arrive u at =
  u.place <- Some at;
  u.steps_left <- min most_steps (u.steps_left + steps_per_piece);;

let too_large u =
  let message = "the types here are too large" in
  (match u.place with
     Some at -> diagnostic.error at message
   | None -> diagnostic.plain_error message)
  |> diagnostic.note ("checking them passed the limit of " ^ wording.count most_steps "step")
  |> diagnostic.fail;;

let spend u =
  if u.steps_left == 0 then too_large u;
  u.steps_left <- u.steps_left - 1;;

(* ---- Variables ---- *)

let variable role equality number =
  Variable {link = None; equality = equality; role = role; number = number};;

let fresh u role equality =
  u.variables_made <- u.variables_made + 1;
  variable role equality u.variables_made;;

let has_two_quotes name = name.[1] == '\'';;

let unknown u = fresh u Unknown false;;
let unknowns u elements = map (fun _ -> unknown u) elements;;
let instance u v = fresh u Unknown v.equality;;
let rigid u relation name = fresh u (Rigid (name, relation)) (has_two_quotes name);;
let generic name number = variable Generic (has_two_quotes name) number;;

(* ---- Looking at a type ---- *)

(* Chains of links are halved on the way. *)
let rec resolve t =
  match t with
    Variable ({link = Some (Variable ({link = Some further} as next))} as v) ->
      v.link <- next.link;
      resolve further
  | Variable {link = Some last} -> last
  | _ -> t;;

let parts = function
    Variable _ -> []
  | Named (_, types) -> types
  | Product types -> types
  | Relation (arguments, results) -> arguments @ results;;

let same_path p q = p == q || (p.base = q.base && p.owner = q.owner);;

let rec explore u enters t =
  spend u;
  let t = resolve t in
  if enters t then explore_all u enters (parts t)
and explore_all u enters = function
    [] -> ()
  | t :: rest -> explore u enters t; explore_all u enters rest;;

(* ---- Copying ---- *)

let rec copy u replace t =
  spend u;
  let t = resolve t in
  match t with
    Variable v -> replace v
  | Named (path, old) ->
      let copied = copy_all u replace old in
      if copied == old then t else Named (path, copied)
  | Product old ->
      let copied = copy_all u replace old in
      if copied == old then t else Product copied
  | Relation (old_arguments, old_results) ->
      let arguments = copy_all u replace old_arguments in
      let results = copy_all u replace old_results in
      if arguments == old_arguments && results == old_results then t
      else Relation (arguments, results)
and copy_all u replace types =
  match types with
    [] -> []
  | t :: rest ->
      let first = copy u replace t in
      let others = copy_all u replace rest in
      if first == t && others == rest then types else first :: others;;

let substitute u arguments t =
  if vect_length arguments == 0 then t else copy u (fun v -> arguments.(v.number)) t;;

let generalise u t =
  let met = table.new 0 in
  let replace v =
    table.find_or_add met v.number (fun () -> variable Generic v.equality (table.length met)) in
  copy u replace t;;

let variables u scheme =
  let met = table.new 0 in
  explore u (function Variable v -> table.set met v.number v; false | _ -> true) scheme;
  init_vect (table.length met) (table.find met);;

(* ---- Unification ---- *)

let fail failure = raise (Failed failure);;

let require_equality u whole =
  let check t =
    match t with
      Variable {equality = true} -> false
    | Variable ({role = Unknown} as v) -> v.equality <- true; false
    | Named (path, _) when u.admits_equality path -> not rml_standard.is "lvar" path
    | Product _ -> true
    | Variable _ | Named _ | Relation _ -> fail (No_equality t) in
  explore u check whole;;

let bind u v t =
  let check = function
      Variable w when w == v -> fail (Circular (Variable v, t))
    | _ -> true in
  explore u check t;
  if v.equality then require_equality u t;
  v.link <- Some t;;

let rec unify u a b =
  let a = resolve a and b = resolve b in
  if a != b then begin
    spend u;
    match a, b with
      _, Variable ({role = Unknown} as v) -> bind u v a
    | Variable ({role = Unknown} as v), _ -> bind u v b
    | Variable ({role = Rigid (_, one)} as v), Variable ({role = Rigid (_, other)} as w)
      when one <> other && v.equality = w.equality ->
        v.link <- Some b
    | Named (p, xs), Named (q, ys) when same_path p q -> unify_all u xs ys
    | Product xs, Product ys -> unify_all u xs ys
    | Relation (xs, x_results), Relation (ys, y_results) ->
        unify_all u xs ys;
        unify_all u x_results y_results
    | _ -> fail Clash
  end
and unify_all u xs ys =
  if list_length xs != list_length ys then fail Clash;
  do_list2 (unify u) xs ys;;
