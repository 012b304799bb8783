(* The tables of an object. Equal blocks are left for the linker to share. *)

value float_bits : string -> string = 1 "float_bits";;

type t = {
  globals : (lambda.global, int) table.t;
  primitives : (string * int, int) table.t;
  scopes : (lambda.scope, int) table.t;
  leaves : (objfile.constant, int) table.t;
  mutable constants : objfile.constant list;    (* last first *)
  mutable constant_count : int
};;

let new () =
  {globals = table.new 64; primitives = table.new 8; scopes = table.new 64; leaves = table.new 64;
   constants = []; constant_count = 0};;

let index_in entries key = table.find_or_add entries key (fun () -> table.length entries);;

let global tables name = index_in tables.globals name;;

let primitive tables name arity = index_in tables.primitives (name, arity);;

let scope tables entry = index_in tables.scopes entry;;

let append tables entry =
  tables.constants <- entry :: tables.constants;
  tables.constant_count <- tables.constant_count + 1;
  tables.constant_count - 1;;

let leaf tables entry = table.find_or_add tables.leaves entry (fun () -> append tables entry);;

let closure tables number = leaf tables (objfile.Closure number);;

let rec constant tables = function
    lambda.Int n -> leaf tables (objfile.Integer n)
  | lambda.Float literal -> leaf tables (objfile.Real (float_bits literal))
  | lambda.String (name, text) -> leaf tables (objfile.Literal (name, text))
  | lambda.Symbol (key, shape) -> leaf tables (objfile.Symbol (key, shape))
  | lambda.Block (tag, fields) ->
      append tables (objfile.Block (tag, vect_of_list (map (constant tables) fields)));;

let all_globals tables = vect_of_list (table.keys tables.globals);;
let all_constants tables = vect_of_list (rev tables.constants);;
let all_primitives tables = vect_of_list (table.keys tables.primitives);;
let all_scopes tables = vect_of_list (table.keys tables.scopes);;
