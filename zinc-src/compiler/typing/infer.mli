(* Type checking of whole files. Errors raise [diagnostic.Error]. The callbacks may type-check other
   modules before they return. *)

type context =
  {unit_name : string;
   (* The module that a source means by this name, asked for when it is first needed. For the
      module's own name, another that the name may also mean. *)
   find_module : string -> location.t -> signature.t option;
   (* The module with this unit name: one open by default, or the owner of a type. *)
   find_unit : string -> signature.t;
   (* The names that [find_module] would accept, for "did you mean". *)
   module_names : unit -> string list;
   add_directory : string -> unit;
   warn : diagnostic.t -> unit;
   (* Is shown each phrase that has been checked, and the environment after it. The debugger gives
      back other code. *)
   amend : type_env.t -> typed.phrase -> typed.phrase};;

(* The modules open by default, in the order of search. *)
value default_modules : string list;;

(* The function gives the phrases in turn. *)
value interface : context -> (unit -> ast.phrase option) -> signature.t;;

(* Checks an implementation against its interface, or infers one. *)
value implementation :
  context -> signature.t option -> (unit -> ast.phrase option) ->
  typed.implementation * signature.t;;

(* The same, for an interface in another language. The function takes the place of
   [module_exports]: from all that is defined, and the end of the last phrase, it gives the exports
   and a result of its own. *)
value implementation_with :
  context -> signature.t option ->
  (type_env.t -> location.t option -> (types.path * types.global) list * 'a) ->
  (unit -> ast.phrase option) -> typed.implementation * 'a;;

(* An interface, together with all that it hides of its implementation. *)
value whole_signature : context -> signature.t -> (unit -> ast.phrase option) -> signature.t;;

(* A signature as the text of an interface. *)
value show_signature : context -> signature.t -> string;;
