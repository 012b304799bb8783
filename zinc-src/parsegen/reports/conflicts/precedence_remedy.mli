(* The precedence declarations that would settle a cause of shift/reduce conflicts. *)

type line = {grouping : grammar.associativity; names : string list};;

type t = {
  loosest : line list;  (* to go before the grammar's precedence lines *)
  tightest : line list;  (* to go after them *)
  marks : int list;  (* rules that need a [%prec] *)
  mark_name : string;  (* the new name that they are to give it *)
  (* Whether it gives binary operators a level, which may regroup them. Otherwise the parser goes on
     shifting in the conflicts of this cause. *)
  regroups : bool;
  reversible : bool;  (* exchanging [loosest] and [tightest] settles them too, by reducing *)
  also_settles : int;  (* how many conflicts of other causes go away *)
  reduces : bool  (* whether the parser would reduce anywhere that it now shifts *)
};;

(* [find lalr all cause], where [all] is the grammar's conflicts. A remedy is tried before it is
   given: it leaves no conflict of the cause, and makes no new conflict or syntax error. *)
value find :
  lalr.t -> conflict_causes.conflict list -> conflict_causes.conflict list -> t option;;
