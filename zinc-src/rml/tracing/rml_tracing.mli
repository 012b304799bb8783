(* What a program is to say of its run, and the code that it needs for that. In RML 2, a module that
   is not traced gets nothing from here. *)

type mode =
    Plain                               (* only that it failed *)
  | Replay of string                    (* why, by this shell command, which runs it as [Why] *)
  | Why
  | Derivation of int;;                 (* why it failed; or its proof, to this depth *)

(* The function finds the types of other modules. *)
type context = {mode : mode; declaration : rml_types.path -> rml_types.declaration option};;

(* Two passes over one module: the last on its plan, and the first on its lambda code. *)
type passes =
  {add_hooks : rml_plan.program -> rml_plan.program; add_data : lambda.program -> lambda.program};;

value passes : context -> rml_typed.t -> rml_fol.relation rml_fol.program -> passes;;

(* Code that runs the program. The flag says whether [main] takes the command line. *)
value start : mode -> lambda.global -> bool -> lambda.t;;
