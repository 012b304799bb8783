(* RML as a kind of source. A module is a unit like any other, whose signature is what ZINC code can
   see of it; what other RML modules see is kept here. *)

(* The RML modules of one command. *)
type t;;

(* The session needs the table of kinds, which needs this: so it joins afterwards. *)
value new : rml_ast.dialect -> t
and join : t -> units.session -> unit;;

(* Before anything is compiled. The mode is [Plain] at first. *)
value trace : t -> rml_tracing.mode -> unit;;

(* Likewise. The debugger changes each body once that has been checked. *)
value instrument : t -> (rml_typed.t -> rml_typed.t) -> unit;;

value session : t -> units.session
and files : t -> rml_files.t;;

(* For the table of kinds. *)
value declares : t -> source_kind.interface_reader
and defines : t -> pipeline.job -> signature.t option -> source.t -> lambda.program * signature.t
and comes_first : t -> string -> bool;;

(* The module of the file that the command is about. Until this is called, the program counts as
   one in ZINC, which may name the types of RML interfaces but links no rule. *)
value root : t -> string -> units.t;;

(* The same for the main module of a program: its code will call [main]. *)
value main : t -> string -> units.t;;

(* Where a module's relations and values are defined. *)
type body =
    Rules of rml_uses.t
  | Zinc
  | Nowhere;;

type module =
  {file : string;
   written : rml_ast.interface;
   interface : rml_types.interface;
   zinc_file : string option;           (* that implements it *)
   mutable body : body option};;        (* once that has been checked *)

(* By unit name, if its interface has been read. *)
value find : t -> string -> module option;;

(* Checks a module's interface and its body, and makes no code. *)
value check : t -> units.t -> module;;
