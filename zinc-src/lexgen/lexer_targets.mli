(* The languages that lexers are written in. *)

type t = {
  called : string;  (* after --target *)
  host : mll.host;
  suffix : string;  (* of the output, by default *)
  on_failure : string;  (* what a rule does when no clause matches, in words *)
  vet : (diagnostic.t -> unit) -> mll.t -> unit;  (* the checks that are the target's own *)
  emit : source.t -> mll.t -> lexer_plan.t list -> string -> string  (* as [zinc_target.write] *)
};;

value zinc : t;;

value all : t list;;

(* Raises [Not_found]. *)
value named : string -> t;;
