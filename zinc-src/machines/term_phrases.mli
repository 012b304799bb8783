(* A file for the machines: any declarations and definitions, and then one expression. *)

(* [e] has the definitions around it, as [let ... in]; [last_at] is its place without them. *)
type file = {declarations : ast.phrase list; e : ast.expr; last_at : location.t};;

(* Raises [diagnostic.Error] for a file of any other form. *)
value file : source.t -> file;;

value read : source.t -> ast.phrase list;;

(* Puts the definitions among the phrases around an expression. *)
value under : ast.phrase list -> ast.expr -> ast.expr;;
