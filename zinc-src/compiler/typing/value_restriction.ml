(* By the time two types clash, nothing in them shows that a variable was once denied
   generalisation. So the refused phrase is checked again as if there were no restriction. If the
   error goes, a bisection finds the definition that made the difference. A correct program pays
   nothing for this. *)

#open "types";;
#open "type_scope";;
#open "wording";;

(* ---- Weak variables ---- *)

(* A global's scheme with generic variables in place of the weak ones, fixed since or not; and those
   weak ones. *)
let reopened u scheme =
  let replaced = ref [] in
  let rec copy t =
    unifier.spend u;
    match t with
      Variable v when v.level == unifier.weak ->
        (try assq v !replaced with Not_found ->
           let generic = unifier.parameter 0 in
           replaced := (v, generic) :: !replaced;
           generic)
    | Variable _ -> t
    | Arrow (argument, result) -> Arrow (copy argument, copy result)
    | Product parts -> Product (map copy parts)
    | Named (path, arguments) -> Named (path, map copy arguments)
    | Row (fields, rest) ->
        Row (map (fun (label, part) -> (label, copy part)) fields,
             (match rest with Some other -> Some (copy other) | None -> None)) in
  let general = copy scheme in
  (general, map fst !replaced);;

(* A function that uses a weak global has weak variables too, through no fault of its own. This is
   the first definition to hold any of them, and its place. *)
let origin env global =
  let u = type_env.state env in
  let (_, variables) = reopened u global.scheme in
  let rec holds t =
    unifier.spend u;
    match t with
      Variable v -> memq v variables || (match v.link with Some next -> holds next | None -> false)
    | Arrow (argument, result) -> holds argument || holds result
    | Product parts -> exists holds parts
    | Named (_, arguments) -> exists holds arguments
    | Row (fields, rest) -> exists holds (rows.parts fields rest) in
  let is_it (other, _) =
    unifier.allow u 0;
    try holds other.scheme with unifier.Too_large _ -> false in
  lists.find_opt is_it (rev (type_env.defined_values env));;

(* ---- Wording ---- *)

let rule subject =
  diagnostic.note
    (concat ["the value restriction: "; subject; " is not polymorphic, because its definition\n";
             "computes a value. It has one type, which the first use fixes"]);;

let is_function env t = fst (split_function env t) != [];;

let remedy env name t =
  diagnostic.help
    (if is_function env t then
       "to keep it polymorphic, give it a parameter: " ^ quote ("let " ^ name ^ " x = ... x")
     else
       "define one for each type, or make it a function: " ^ quote ("let " ^ name ^ " () = ..."));;

(* [remedy] is given the name and the type of the definition at fault. *)
let blame_global env global is_marked remedy d =
  match origin env global with
    None -> d
  | Some (first, at) ->
      let name = item_printer.value_name first.global_name in
      (if is_marked && first == global then d else diagnostic.also at "this is not generalised" d)
      |> rule (quote name)
      |> remedy name (fst (reopened (type_env.state env) first.scheme));;

let blame env d = function
    Weak_global global -> blame_global env global false (remedy env) d
  | Local_definition p ->
      let marked = diagnostic.also p.typed.pattern_at "this is not generalised" d in
      match p.typed.pattern_form with
        typed.Bind (_, v) ->
          let name = item_printer.value_name v.typed.variable_name in
          marked |> rule (quote name) |> remedy env name p.typed.pattern_type
      | _ ->
          marked |> rule "what this pattern binds"
          |> diagnostic.help "define each part by a `let` of its own, with a parameter";;

let explain_export env global declared d =
  let u = type_env.state env in
  match reopened u global.scheme with
    (general, _ :: _) when unifier.is_as_general u general declared ->
      let advice name t =
        if is_function env t then remedy env name t
        else
          diagnostic.help
            ("declare one type, or make it a function: " ^ quote ("let " ^ name ^ " () = ...")) in
      blame_global env global true advice d
  | _ -> d;;

let explain_unknown env global d =
  let advice name t =
    if is_function env t then remedy env name t
    else
      diagnostic.help ("say which, with a constraint: " ^ quote ("let " ^ name ^ " = (... : t)")) in
  blame_global env global true advice d;;

(* ---- Trials ---- *)

let is_lifted scope definition =
  match scope.whole_phrase.trial with
    Some trial when trial.lifted < trial.allowed ->
      trial.lifted <- trial.lifted + 1;
      trial.latest <- Some definition;
      true
  | _ -> false;;

let scheme_on_trial scope global =
  match reopened scope.unification global.scheme with
    (general, _ :: _) when is_lifted scope (Weak_global global) -> general
  | _ -> global.scheme;;

let is_within outer d =
  match diagnostic.main_place d with
    Some at ->
      at.location.source == outer.location.source && at.location.start >= outer.location.start
      && at.location.stop <= outer.location.stop
  | None -> false;;

let explain env place check refusal =
  let u = type_env.state env in
  let is_same d =
    match diagnostic.main_place refusal with Some at -> is_within at d | None -> false in
  (* The trial, if it gets past the error. *)
  let passing allowed =
    let trial = {allowed = allowed; lifted = 0; latest = None} in
    unifier.allow u (place.location.stop - place.location.start);
    let passes =
      try check (outermost env (Some trial)); true with
        diagnostic.Error d -> not is_same d
      | unifier.Too_large _ -> false in
    unifier.release_weak u;
    if passes then Some trial else None in
  let rec least too_few enough =
    if too_few + 1 >= enough.lifted then enough.latest else
    let middle = (too_few + enough.lifted) / 2 in
    match passing middle with Some trial -> least too_few trial | None -> least middle enough in
  match (if is_within place refusal then passing max_int else None) with
    Some trial when trial.lifted > 0 && passing 0 == None ->
      begin match least 0 trial with
        Some definition ->
          unifier.allow u 0;
          (try blame env refusal definition with unifier.Too_large _ -> refusal)
      | None -> refusal
      end
  | _ -> refusal;;
