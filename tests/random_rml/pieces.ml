(* Random expressions, patterns and premises. Values are few, so that patterns and equations often
   hold. *)
#open "draw";;
#open "rules";;
#open "stock";;

(* [stem] begins the names of the module's relations. [callees] are those that may be called,
   with a weight for each. *)
type context =
  {dialect : dialect; stem : string; temper : temper; callees : (int * (string * ty)) list};;

let allows temper other = temper = Noisy || other = Pure || temper = other;;

let names = ref 0;;
let fresh ty = incr names; ("x" ^ string_of_int !names, ty);;
let of_type ty scope = find_all (fun (_, t) -> t = ty) scope;;
let by_weight choices = weighted (map (fun (weight, x) -> (weight, fun () -> x)) choices);;
let rec take n = function x :: rest when n > 0 -> x :: take (n - 1) rest | _ -> [];;

(* Each item is twice as likely as the next. *)
let rec early = function x :: (_ :: _ as rest) -> if one_in 2 then x else early rest | l -> hd l;;

let data_type dialect =
  match among [|Term; Term; Term; Lvar; Lvar; Int; Int; Bool; Terms; Maybe; Pair; Text|] with
    Lvar when dialect = Rml1 -> Term
  | ty -> ty;;

(* Expressions *)

let relations_of cx ty = of_type ty (map snd cx.callees);;

let can_build cx scope ty =
  of_type ty scope <> [] || (if is_data ty then ty <> Lvar else relations_of cx ty <> []);;

let literal = function Int -> Number (early [1; 0; 2]) | _ -> Literal (early ["a"; "b"; "ab"]);;

let rec expression cx scope depth ty =
  let known = of_type ty scope in
  if known <> [] && (not one_in 4 || not can_build cx [] ty) then Var (recent known) else
  match ty with
    Int | Text -> literal ty
  | Relation _ -> Global (fst (pick (relations_of cx ty)), ty)
  | _ ->
      let fits (_, fields) =
        for_all (can_build cx scope) fields && (depth > 0 || not mem ty fields) in
      let (name, fields) = early (find_all fits (constructors cx.dialect ty)) in
      Con (name, map (expression cx scope (depth - 1)) fields);;

(* Patterns *)

let rec shape dialect inner ty =
  match ty, constructors dialect ty with
    (Int | Text), _ -> literal ty
  | _, [] -> Any
  | _, choices -> let (name, fields) = early choices in Con (name, map inner fields);;

(* One that binds nothing. *)
let rec test dialect ty =
  shape dialect (fun ty -> if one_in 3 then test dialect ty else Any) ty;;

(* One pattern in [tests] may fail to match. In RML 2 a variable may shadow one of [scope]. *)
let patterns dialect scope tests types =
  let free = ref (if dialect = Rml2 then scope else []) in
  let binder ty =
    match of_type ty !free with
      _ :: _ as known when one_in 3 -> let x = pick known in free := subtract !free [x]; x
    | _ -> fresh ty in
  let rec pattern tests ty =
    if not (one_in tests && is_data ty && ty <> Lvar) then
      (if ty <> Lvar && one_in 8 then Any else Var (binder ty))
    else
      let p = shape dialect (pattern 4) ty in
      if one_in 3 then As (binder ty, p) else p in
  map (pattern tests) types;;

(* Binds the same variables, but may match more values, fewer, or others. *)
let rec vary dialect ty p =
  let other () = if one_in 3 then Any else test dialect ty in
  match p with
    _ when variables p = [] -> other ()
  | Var x -> if one_in 2 then p else As (x, other ())
  | As (x, inner) -> As (x, vary dialect ty inner)
  | Con (name, fields) ->
      Con (name, map2 (vary dialect) (assoc name (constructors dialect ty)) fields)
  | _ -> p;;

(* Premises *)

let some_call cx scope =
  let candidates =
    map (fun (weight, (name, ty)) -> (weight, (Global (name, ty), ty))) cx.callees
    @ map (fun x -> (60, (Var x, snd x))) (find_all (fun (_, ty) -> not is_data ty) scope) in
  let callable (_, (_, ty)) = for_all (can_build cx scope) (fst (sides ty)) in
  let (callee, ty) = by_weight (find_all callable candidates) in
  let (ins, outs) = sides ty in
  let results = patterns cx.dialect scope (if outs = [Bool] then 2 else 5) outs in
  Call (callee, map (expression cx scope 1) ins, results);;

let settable cx scope =
  if cx.temper = Pure then []
  else find_all (fun (_, ty) -> if cx.dialect = Rml1 then is_data ty else ty = Lvar) scope;;

(* It is likely to succeed, and so to leave something to undo. *)
let setting cx x =
  if cx.dialect = Rml1 then Equal (x, expression cx [] 1 (snd x))
  else call "lvar_set" [Var x; expression cx [] 1 Term] [];;

let rec premise cx scope =
  let data = find_all (fun (_, ty) -> is_data ty) scope and rml1 = cx.dialect = Rml1 in
  let equations = if data = [] then 0 else if not rml1 then 2 else if cx.temper = Pure then 0 else 4
  and equation () =
    let (_, ty) as x = pick data in
    Equal (x, expression cx (if ty = Lvar then scope else except x scope) 2 ty)
  and noise () = say (string_of_int (random.int 100) ^ ",")
  and binding () =
    let ty = if scope = [] then Term else snd (pick scope) in
    let p = if rml1 then Var (fresh ty) else hd (patterns Rml2 scope 2 [ty]) in
    Let (p, expression cx scope 2 ty) in
  weighted
    [20, (fun () -> some_call cx scope);
     equations, equation;
     (if settable cx scope = [] then 0 else 8), (fun () -> setting cx (pick (settable cx scope)));
     (if cx.temper = Noisy then 4 else 0), noise;
     2, binding;
     (if rml1 then 2 else 0), (fun () -> Exists (fresh (data_type Rml1)));
     2, (fun () -> Not (premises cx scope (between 1 2)))]

and premises cx scope count =
  if count = 0 then []
  else let g = premise cx scope in g :: premises cx (bound_by g @ scope) (count - 1);;
