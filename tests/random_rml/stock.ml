(* Small relations for the random ones to call. A random callee mostly fails before it does
   anything, but each of these has one known conduct. *)
#open "rules";;

(* The most that a relation may do. Were all of them noisy, no premise would ever be shared. *)
type temper = Pure | Binding | Noisy;;

let predicate = Relation ([Term], [Bool]);;

(* Each name begins with [stem]. *)
let helpers dialect stem =
  let a = Con ("Kit.A", []) and b = Con ("Kit.B", []) and g = Con ("Kit.G", [Any; Any]) in
  let answers truth patterns premises = clause patterns premises (Some [Con (truth, [])]) in
  let yes = answers "true" and no = answers "false" in
  let t = ("t", Term) and hole = ("hole", if dialect = Rml1 then Term else Lvar) in
  let set = if dialect = Rml1 then Equal (hole, a) else call "lvar_set" [Var hole; a] [] in
  let setter = Relation ([snd hole; Term], [Bool]) in
  let make (temper, name, signature, clauses) =
    (temper, {name = stem ^ name; signature = signature; annotated = true; clauses = clauses}) in
  map make
    [Pure, "is_a", predicate, [yes [a] []; no [Any] []];
     Pure, "a_or_b", predicate, [yes [a] []; no [b] []];
     Binding, "sets", setter, [yes [Var hole; a] [set]; no [Any; Any] []];
     Binding, "sets_and_may_fail", setter, [yes [Var hole; Var t] [set; Equal (t, a)]];
     Noisy, "loud", predicate, [yes [a] [say "!"]; no [Any] [say "?"]];
     Noisy, "loud_on_a", predicate, [yes [a] [say "+"]; no [Any] []];
     Noisy, "loud_on_failure", predicate, [yes [a] []; no [g] [say "-"; Not [say "-"]]]];;

(* The standard relations that are called, each with its temper and its weight. *)
let standard dialect =
  let entry weight temper name ins outs = (temper, (weight, (name, Relation (ins, outs)))) in
  [entry 1 Pure "int_add" [Int; Int] [Int]; entry 1 Pure "int_div" [Int; Int] [Int];
   entry 1 Pure "int_lt" [Int; Int] [Bool]; entry 1 Pure "int_ge" [Int; Int] [Bool];
   entry 1 Pure "int_eq" [Int; Int] [Bool]; entry 1 Pure "bool_not" [Bool] [Bool];
   entry 1 Pure "list_append" [Terms; Terms] [Terms];
   entry 2 Noisy "print" [Text] []; entry 2 Noisy "tick" [] [Int]]
  @ (match dialect with
       Rml1 ->
         [entry 3 Pure "isvar" [Term] [Bool]; entry 1 Pure "isvar" [Int] [Bool];
          entry 2 Binding "list_member" [Term; Terms] [Bool]]
     | Rml2 ->
         [entry 2 Pure "lvar_new" [] [Lvar]; entry 4 Pure "lvar_get" [Lvar] [Maybe];
          entry 1 Pure "list_member" [Term; Terms] [Bool];
          entry 4 Binding "lvar_set" [Lvar; Term] []]);;
