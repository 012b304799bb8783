(* Replaces each [| @other] by the clauses of that rule. *)

type item = Clause of mll.clause | Included of regexp.name;;

(* A rule as it is written. *)
type rule = {
  called : regexp.name;
  taken : regexp.name list;
  typed : location.t option;
  is_shortest : bool;
  items : item list
};;

(* Raises [diagnostic.Error] for an unknown rule, and for one that includes itself. *)
value expand : rule list -> mll.rule list;;
