(* Makes the program of a seed: relations in two modules, and queries of each. *)
#open "draw";;
#open "rules";;
#open "stock";;
#open "pieces";;

let signature cx =
  let first_order = find_all (fun (_, (_, ty)) -> for_all is_data (fst (sides ty))) cx.callees in
  let input () =
    match random.int 8 with
      0 -> snd (by_weight first_order)
    | 1 | 2 -> predicate
    | _ -> data_type cx.dialect in
  let hole = if cx.temper = Pure then [] else if cx.dialect = Rml2 then [Lvar] else [Term] in
  let ins = if one_in 6 then several (random.int 6) input
            else hole @ Term :: several (early [1; 0; 2]) input in
  Relation (ins, several (early [1; 0; 2; 3]) (fun () -> data_type cx.dialect));;

let query cx callee =
  let (ins, _) = sides (snd callee) in
  let holes =
    map fresh
      (if cx.dialect = Rml2 then [Lvar; Lvar] else find_all (fun _ -> not one_in 3) ins) in
  let arguments = map (expression cx holes 2) ins in
  let make x = if cx.dialect = Rml2 then call "lvar_new" [] [Var x] else Exists x in
  {setup = map make (intersect holes (flat_map variables arguments));
   callee = callee; arguments = arguments};;

let context dialect stem temper entries =
  {dialect = dialect; stem = stem; temper = temper;
   callees = map snd (find_all (fun (other, _) -> allows temper other) entries)};;

(* Adds [count] relations to a module, after its helpers. Each calls those before it, and seldom
   itself or the next; the oracle drops the queries that then do not end. *)
let extend dialect stem count (entries, relations, queries) =
  let given = helpers dialect stem and context = context dialect stem in
  let entries = map (fun (temper, r) -> (temper, (4, (r.name, r.signature)))) given @ entries in
  let declare earlier =
    let temper = among [|Pure; Binding; Binding; Noisy; Noisy; Noisy|] in
    let name = stem ^ string_of_int (list_length earlier) in
    earlier @ [temper, (6, (name, signature (context temper (earlier @ entries))))] in
  let rec declared n = if n = 0 then [] else declare (declared (n - 1)) in
  let rec define (entries, relations, queries) = function
      [] -> (entries, relations, queries)
    | (temper, (_, (name, ty))) as this :: later ->
        let seldom (temper, (_, callee)) = (temper, (2, callee)) in
        let cx = context temper (map seldom (this :: take 1 later) @ entries) in
        let body = clauses.of_relation cx (sides ty) in
        let r = {name = name; signature = ty; annotated = one_in 2; clauses = body}
        and asked = several 5 (fun () -> query (context Noisy entries) (name, ty)) in
        define (this :: entries, relations @ [r], queries @ asked) later in
  define (entries, relations @ map snd given, queries) (declared count);;

let program dialect seed =
  random.init seed;
  names := 0;
  let extend home = extend dialect (printf.sprintf "%s.r%d_" home seed) in
  let (_, relations, queries) = (standard dialect, [], []) |> extend "Lib" 2 |> extend "Main" 6 in
  {seed = seed; relations = relations; queries = queries};;
