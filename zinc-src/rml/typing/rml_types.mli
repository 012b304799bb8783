(* RML's types, and what an interface offers. All of it is plain data, and holds no location. *)

(* Something that a module defines. [owner] is the driver's unit name, and [module_name] the name
   that the module declares, for messages. The standard module's owner is "std/rml". *)
type path = {owner : string; module_name : string; base : string};;

(* Aliases are expanded. *)
type t =
    Variable of variable
  | Named of path * t list
  | Product of t list
  | Relation of t list * t list
and variable = {mutable link : t option; mutable equality : bool; role : role; number : int}
and role =
    Unknown                             (* until it is linked *)
  | Rigid of string * string            (* its name, and the relation whose annotation has it *)
  | Generic;;                           (* numbered from 0 in each scheme or declaration *)

(* Values are laid out as those of the ML type that has the same constructors in the same order, so
   [bool], [list] and [option] are ML's. *)
type constructor =
  {constructor_name : string;
   position : int;                      (* among [siblings] *)
   fields : t list;
   result : t;
   mutable siblings : constructor vect};;

type definition =
    Opaque
  | Abbreviation of t
  | Data of constructor list;;

(* The parameters are generic variables. [has_equality] holds if the arguments have it, and means
   nothing for an abbreviation. *)
type declaration =
  {path : path; parameters : t list; mutable definition : definition; mutable has_equality : bool};;

(* A relation or a [val]. The scheme's variables are all generic. *)
type global = {global_path : path; scheme : t};;

type interface =
  {unit_name : string;
   declared_name : string;
   types : declaration list;            (* in the order of the source *)
   globals : global list;
   (* Those that it mentions, whoever defines them: a user need not import their modules. *)
   without_equality : path list};;
