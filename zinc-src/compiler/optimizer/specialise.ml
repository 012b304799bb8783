(* The static argument transformation. It turns

     let rec map f l = match l with [] -> [] | x :: r -> f x :: map f r

   into

     let map f l = let rec go l = match l with [] -> [] | x :: r -> f x :: go r in go l

   which can be inlined like any other function. The argument [f] then meets its only call. *)

#open "lambda";;
#open "summary";;

(* What the uses of a parameter have been so far. *)
type role = Unused | Only of wish | Other;;

let wishes_of s callee =
  match known.about s callee with Code {template = Some t} -> t.wishes | _ -> [];;

let survey s is_self f =
  let roles = map (fun x -> (x, ref Unused)) f.parameters and recursion = ref Not_recursive in
  let play role x =
    roles |> do_list (fun (parameter, seen) ->
      if parameter.id == x.id then seen := if !seen == Unused || !seen = role then role else Other)
  in
  let rec visit term =
    match term with
      (Var _ | Global _) when is_self term -> recursion := Escapes
    | Var x -> play Other x
    | Assign (x, contents) -> play Other x; visit contents
    | Apply (callee, arguments, _) when is_self callee ->
        if !recursion == Not_recursive then recursion := Calls_itself;
        passed_on roles arguments
    | Apply (callee, arguments, _) ->
        used_as Called callee;
        let wishes = wishes_of s callee in
        arguments |> lists.do_indexed (fun i argument ->
          if mem (i, Called) wishes then used_as Called argument else visit argument)
    | Prim (Instruction (opcode.Equal, _), operands) -> do_list (used_as Compared) operands
    | _ -> lambda_tools.iter visit term
  and used_as wish term =
    match term with Var x when not is_self term -> play (Only wish) x | _ -> visit term
  and passed_on expected arguments =
    match expected, arguments with
      [], _ -> do_list visit arguments
    | _, [] -> recursion := Escapes
    | (parameter, _) :: later, Var x :: others when x.id == parameter.id -> passed_on later others
    | (_, seen) :: later, argument :: others ->
        seen := Other; visit argument; passed_on later others in
  visit f.body;
  let wish i (_, seen) =
    match !seen with
      Only Called -> [(i, Called)]
    | Only Compared when !recursion == Calls_itself -> [(i, Compared)]
    | _ -> [] in
  (!recursion, lists.flatten (lists.map_indexed wish roles));;

let wrapper s is_self positions f =
  let rec varying i = function
      [] -> []
    | x :: later -> let rest = varying (i + 1) later in if memq i positions then rest else x :: rest
  in
  let go = known.fresh s f.function_name in
  let rec redirect = function
      Apply (callee, arguments, at) when is_self callee ->
        Apply (Var go, map redirect (varying 0 arguments), at)
    | term -> lambda_tools.rebuild redirect term in
  let inner =
    {function_name = f.function_name; parameters = varying 0 f.parameters;
     body = redirect f.body} in
  let outer i x = if memq i positions then x else known.fresh s x.name in
  let parameters = lists.map_indexed outer f.parameters in
  let start = Apply (Var go, map (fun x -> Var x) (varying 0 parameters), []) in
  {function_name = f.function_name; parameters = parameters;
   body = Let_rec ([(go, Function inner)], start)};;
