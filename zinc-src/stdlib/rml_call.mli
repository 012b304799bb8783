(* Internal: the calls of a traced RML program, and how they are shown. A place is "file:line". *)

(* A premise: a call, or an equation. Its types are in terms of its relation's type variables. *)
type site =
  {callee : string;
   site_at : string;
   number : int;                        (* the same for premises that clauses may share *)
   argument_types : rml_shape.t list;
   result_types : rml_shape.t list;
   role : role}
and role =
    Ordinary
  | Negated                             (* its failure is what a [not] asks for *)
  | Recursive;;                         (* its callee can call the relation that it is in *)

type clause = {clause_at : string; premises : int list};;

(* [signature] is its arguments, then its results. *)
type relation =
  {relation_name : string; relation_at : string; variables : int; signature : rml_shape.t list};;

type t =
  {site : site;
   types : rml_shape.t vect;            (* for the site's variables *)
   arguments : obj.obj;                 (* a tuple *)
   depth : int;                         (* 0 for [main] *)
   mutable entered : relation;
   mutable frozen : string};;           (* its [text] at some earlier time, or "" *)

(* What a call has [entered] if that is a standard relation, or .ml code. *)
value no_relation : relation;;

(* Such as [eval(NUM(1), [])]; and the same, followed by the results. *)
value text : t -> string
and with_results : t -> obj.obj -> string;;

(* Makes [text] keep to what lvars and unknowns now hold. *)
value freeze : t -> unit;;

(* Shortens a chain of calls, innermost first, to at most [longest_chain]. It keeps both ends, and
   drops first the middle of each run of calls of one relation. *)
value fold : t list -> t list
and longest_chain : int;;
