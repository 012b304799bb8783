(* Types, and what a module declares. *)

(* Something that a module defines. [owner] is a unit name: "std/list" for the library's [list],
   the bare name for other modules. [stamp] counts the definitions of that name in the unit from 1,
   those of the interface first. *)
type path = {owner : string; base : string; stamp : int};;

type t =
    Variable of variable
  | Arrow of t * t
  | Product of t list
  | Named of path * t list
  (* A record with inclusion: its fields, sorted by label. An open one also has a rest, which stands
     for a record of the other fields. *)
  | Row of (string * t) list * t option

(* A variable that is the rest of a record can only become a record, and one that [lacks] these
   labels, which are sorted. *)
and variable = {mutable link : t option; mutable level : int; mutable lacks : string list option};;

type representation =
    Numbered of int                     (* its position in a closed type *)
  | Symbolic of path;;                  (* a constructor of an open sum *)

type constructor =
  {constructor_name : string;
   result : t;
   components : component list;         (* the fields of its block; none for a constant *)
   representation : representation;
   mutable siblings : constructor vect} (* all those of a closed type, in order *)
and component = {component_label : string option; component_mutable : bool; component_type : t};;

type label =
  {label_name : string;
   record : t;
   contents : t;
   position : int;
   label_mutable : bool;
   mutable fellows : label vect};;      (* all those of the record, in order *)

type implementation =
    Stored of path
  | Primitive of int * string;;         (* arity and name *)

type global = {global_name : string; scheme : t; implementation : implementation};;
