(* Makes a failing program smaller. Each function takes [fails], which judges the whole program with
   a candidate in the place of the part that is being reduced. *)
#open "rules";;

let drop_some fails items =
  let rec next kept = function
      [] -> rev kept
    | x :: rest -> next (if fails (rev kept @ rest) then kept else x :: kept) rest in
  next [] items;;

let each reduce fails items =
  let rec next kept = function
      [] -> rev kept
    | x :: rest -> next (reduce (fun y -> fails (rev kept @ y :: rest)) x :: kept) rest in
  next [] items;;

let rec goals fails all = each goal fails (drop_some fails all)

and goal fails = function
    Not inner -> Not (goals (fun inner -> fails (Not inner)) inner)
  | g -> g;;

let one_clause dialect fails c =
  let fails c = well_scoped dialect c && fails c in
  let premises = goals (fun premises -> fails (clause c.patterns premises c.results)) c.premises in
  let widen fails p = if p <> Any && fails Any then Any else p in
  let with_head patterns = clause patterns premises c.results in
  with_head (each widen (fun patterns -> fails (with_head patterns)) c.patterns);;

let relation dialect fails r =
  let fails clauses = clauses <> [] && fails (with_clauses r clauses) in
  with_clauses r (each (one_clause dialect) fails (drop_some fails r.clauses));;

let rec program dialect fails p =
  let made relations queries = {seed = p.seed; relations = relations; queries = queries} in
  let queries = drop_some (fun queries -> fails (made p.relations queries)) p.queries in
  let relations = batch.needed (made p.relations queries) in
  (* Callers go first, since they may then leave their callees unused. *)
  let reduced = each (relation dialect) (fun rs -> fails (made (rev rs) queries)) (rev relations) in
  let smaller = made (rev reduced) queries in
  if smaller = p then p else program dialect fails smaller;;
