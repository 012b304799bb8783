(* Loading a module that the session may know already. The new version keeps the unit name of the
   old, and so its types and exceptions, if it has the same interface and agrees with it on their
   [secrets]. Otherwise it gets a new unit name, so that old values cannot reach its code. *)

type t;;

value new : units.session -> t;;

(* [of_object versions file use] gives the module of a .zo file to [use], which loads it. If that
   fails, the old version stays. *)
value of_object : t -> string -> (units.t -> unit) -> unit;;

(* The same for a source whose phrases are to be run one by one, with no regard to an interface.
   It does nothing, and says so, unless the source compiles as a module that passes the test. *)
value of_phrases : t -> search.found -> (units.t -> bool) -> (units.t -> unit) -> bool;;
