(* Signatures. They carry their hash tables with them, so opening one builds nothing. *)

#open "types";;

type t = {name : string; space : namespace.t; fingerprint : string; written : bool};;

value hash_text : string -> string = 1 "digest";;

let unit_name s = s.name;;
let contents s = s.space;;
let digest s = s.fingerprint;;
let is_written s = s.written;;

let as_written s = {name = s.name; space = s.space; fingerprint = s.fingerprint; written = true};;

let full_name path = concat [path.owner; "."; path.base; "/"; string_of_int path.stamp];;

(* The digest is taken of the text, because equal data may be shared in different ways. *)
let make name items =
  {name = name;
   space = namespace.of_items items;
   fingerprint = hash_text (concat (name :: "\n" :: map (item_printer.show full_name) items));
   written = false};;

(* It changes only with the compiler, so its digest need not depend on its contents. *)
let builtin =
  {name = predefined.unit_name;
   space = namespace.of_items predefined.items;
   fingerprint = hash_text predefined.unit_name;
   written = false};;
