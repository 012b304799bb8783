(* A relation after left-factoring. There is no disjunction left: each step that can fail says where
   to go on, which may be the middle of a later clause. Data and operations are those of FOL. *)

(* What a relation remembers, besides results. *)
type note =
    Mark of int                         (* the trail, in this state *)
  | Before of int                       (* the counter of effects, before and after a step *)
  | After of int;;

(* A branch that is [None] cannot be taken. *)
type term =
    Return of rml_fol.datum
  | Fail                                (* the caller undoes what was set *)
  | Last of rml_fol.operation           (* its outcome is that of the relation *)
  | Run of rml_fol.operation * term * term option       (* on success, and on failure *)
  | Case of (rml_fol.test list * term) list * term option       (* the first arm that matches *)
  | Note of note * term
  | Undo of int * term                  (* back to this state *)
  | Forget of int * term                (* the mark of this state *)
  (* Whether nothing acted from one note to another, or to now. *)
  | If_quiet of note * note option * term * term
  | Goto of int
  (* Enters another clause past its first steps, which count as having been quiet. *)
  | Skip_to of int
  | Where of term * int * term;;        (* the second term has the label, for the first to go to *)

type name = Result_of of int | Noted of note;;

(* A block sees the arguments of the relation, and the names that it [needs]. Those are filled in by
   [rml_tidy]. *)
type block = {label : int; needs : name list; body : term};;

(* A block goes only to later ones. Labels are below [label_count]. *)
type relation = {arity : int; start : term; blocks : block list; label_count : int};;

type program == relation rml_fol.program;;
