(* What the debugger knows of a program's source. The passes in instrument/ fill it in while the
   program is compiled; the running program knows only the numbers of sites. *)

type local =
  {name : string;
   shown_as : string;                   (* [$1], in the action of a grammar *)
   local_type : types.t;
   is_general : bool};;                 (* its [let] may have made it polymorphic *)

(* The global names that a phrase sees. *)
type surroundings =
  {home : string;                       (* the unit name of its module *)
   own_items : namespace.item list;     (* by the module so far, the latest first *)
   opened : signature.t list;
   mutable environment : type_env.t option};;   (* made from those, when it is first needed *)

type line = {file : string; number : int};;

(* A function, a relation, or a phrase that runs. *)
type routine =
  {routine_name : string;               (* as in a backtrace *)
   parameters : local list;             (* to show if they match no case *)
   result : types.t option;             (* a phrase has none *)
   language : rml_ast.dialect option;   (* if it is a relation *)
   defined_at : line option;
   surroundings : surroundings};;

(* The program may stop at a site of the first four kinds. At the others it only says where it is:
   at the start of a routine, before its patterns are matched; or about to call or raise. *)
type role = Statement | Loop_head | Premise of int | Conclusion | Entry | Call_site;;

type site =
  {routine : routine;
   line : line;
   blocks : local list list;            (* the locals as frames hold them, the innermost first *)
   role : role;
   is_first : bool};;                   (* a stop that no other of its routine leads to *)

type module =
  {full_name : string;                  (* its unit name *)
   mutable at_end : surroundings option;
   mutable text : source.t option;      (* if it is in ZINC *)
   (* By symbol: the number of the item that defines a global; the number of a function that can be
      redefined; and the arity of a relation. *)
   defined_by : (string, int) table.t;
   functions : (string, int) table.t;
   relations : (string, int) table.t};;

type t =
  {session : units.session;
   rml : rml_modules.t;
   sites : (int, site) table.t;
   stands_for : (int, line) table.t;    (* a second line of a site: the conclusion of its rule *)
   modules : (string, module) table.t;  (* those that were compiled from a source, by unit name *)
   texts : (string, source.t option) table.t;   (* of the files that lines are in *)
   mutable function_count : int;
   (* What [frame_scope] has made, by unit name. *)
   signatures : (string, signature.t) table.t;
   vocabularies : (string, vocabulary.t) table.t;
   mutable dialect_in_use : rml_ast.dialect option};;

value new : rml_modules.t -> t;;

(* A module that is not yet among the [modules]. *)
value new_module : string -> module;;

value module_named : t -> string -> module;;

(* The names at the end of the module that has this unit name. *)
value at_end : t -> string -> surroundings;;

value add_site : t -> site -> int
and site : t -> int -> site;;

(* Obeys line directives, and keeps the text of the file. *)
value line_at : t -> source.t -> int -> line;;

(* As FILE:LINE. *)
value show_line : line -> string;;

(* Until [frame_code] has seen it, a stop is a call of this global, which is nowhere defined. Its
   arguments are the number of the site, and the values of the innermost block of its scope if that
   block is new. The scope holds for all that follows the call in its [Sequence]. *)
value marker : lambda.global;;
