(* Local scopes, and the taking apart of expected types at their level. *)

#open "types";;

let outermost env trial =
  {env = env; unification = type_env.state env; depth = unifier.weak;
   locals = map.empty compare_strings; not_recursive = [];
   whole_phrase = {written_variables = table.new 0; capitalised = []; trial = trial}};;

let derive scope depth locals not_recursive =
  {env = scope.env; unification = scope.unification; depth = depth; locals = locals;
   whole_phrase = scope.whole_phrase; not_recursive = not_recursive};;

let deeper scope = derive scope (scope.depth + 1) scope.locals scope.not_recursive;;

let defining scope group = derive scope scope.depth scope.locals (group :: scope.not_recursive);;

let add_local scope local =
  let locals = map.add local.variable.typed.variable_name local scope.locals in
  derive scope scope.depth locals scope.not_recursive;;

let add_locals scope group = it_list add_local scope group;;

let find_local scope name = try Some (map.find name scope.locals) with Not_found -> None;;

let new_local scope name at assignable t =
  {variable =
     {typed.variable_name = name; typed.id = type_env.new_id scope.env; typed.assigned = false};
   local_type = t; bound_at = at; assignable = assignable; polymorphic = false; used = false};;

let fresh scope = unifier.fresh scope.depth;;

(* At the level of the phrase's own [let], so that no inner one generalises it. *)
let written_variable scope name =
  table.find_or_add scope.whole_phrase.written_variables name
    (fun () -> unifier.fresh (unifier.weak + 1));;

(* An expected type that already has the right form is taken apart as it is. Unifying it with a
   template would walk all of it, at every level of a nested expression. *)

let instance_for scope declared expected =
  let u = scope.unification and (path, parameters) = unifier.named_parts declared in
  let rec instance t =
    match unifier.resolve t with
      Named (found, arguments) when unifier.same_path found path ->
        Some (unifier.substitute u parameters arguments)
    | Variable _ ->
        let arguments = map (fun p -> unifier.fresh_like scope.depth p) parameters in
        unifier.unify u (Named (path, arguments)) t;
        Some (unifier.substitute u parameters arguments)
    | other -> match unifier.unfold u other with Some body -> instance body | None -> None in
  instance expected;;

let fresh_instance scope declared =
  let (_, parameters) = unifier.named_parts declared in
  let arguments = map (fun p -> unifier.fresh_like scope.depth p) parameters in
  unifier.substitute scope.unification parameters arguments;;

let as_arrow scope expected =
  match unifier.head scope.unification expected with
    Arrow (argument, result) -> Some (argument, result)
  | Variable _ as unknown ->
      let argument = fresh scope and result = fresh scope in
      unifier.unify scope.unification (Arrow (argument, result)) unknown;
      Some (argument, result)
  | Product _ | Named _ | Row _ -> None;;

let as_product scope count expected =
  let rec unknowns n = if n = 0 then [] else fresh scope :: unknowns (n - 1) in
  match unifier.head scope.unification expected with
    Product parts when list_length parts = count -> Some parts
  | Variable _ as unknown ->
      let parts = unknowns count in
      unifier.unify scope.unification (Product parts) unknown;
      Some parts
  | _ -> None;;
