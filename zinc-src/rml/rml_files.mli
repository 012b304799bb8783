(* Which files make up an RML module. *)

type t = {session : units.session; dialect : rml_ast.dialect};;

value is_rml : string -> bool;;

(* The file that a [with] in this module names: from the module's folder, then from the -I ones. *)
value named_by_with : t -> units.t -> string -> location.t -> string;;

(* The .ml or .mll file that implements a .rml file. That must be an interface alone which leaves
   something to define. Finding the file counts it among the session's inputs. *)
value implementation_of : t -> string -> string option;;

(* The reverse, for two files side by side. *)
value implemented_by : t -> string -> string option;;

(* Whether ZINC code in an RML program means this file by its name, and not the ZINC files beside
   it: there are none, or it is an interface alone. *)
value hides_zinc : t -> string -> bool;;
