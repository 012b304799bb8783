(* What OCaml's names are called here. *)

let modules =
  ["List", "list"; "Array", "vect"; "String", "string"; "Bytes", "string"; "Char", "char";
   "Printf", "printf"; "Hashtbl", "hashtbl"; "Buffer", "buffer"; "Queue", "queue";
   "Stack", "stack"; "Set", "set"; "Map", "map"; "Sys", "sys"; "Random", "random";
   "Format", "format"; "Filename", "filename"; "Arg", "arg"; "Lexing", "lexing";
   "Printexc", "printexc"; "Gc", "gc"; "Obj", "obj"; "Stream", "stream"; "Genlex", "genlex";
   "Float", "float"; "Int", "int"; "Bool", "bool"];;

let library_module name = lists.assoc_opt name modules;;

(* By the library's module: the names that differ from OCaml's. *)
let members = function
    "list" ->
      ["length", "list_length"; "iter", "do_list"; "iter2", "do_list2"; "fold_left", "it_list";
       "fold_right", "list_it"; "fold_left2", "it_list2"; "fold_right2", "list_it2";
       "filter", "find_all"; "append", "a @ b"; "concat", "flat_map (fun l -> l)";
       "flatten", "flat_map (fun l -> l)"; "concat_map", "flat_map"; "split", "split";
       "combine", "combine (a, b)"; "sort", "sort.sort (prefix <=)";
       "stable_sort", "sort.sort (prefix <=)"; "merge", "sort.merge (prefix <=)";
       "rev_append", "rev a @ b"; "nth", "(vect_of_list l).(n)";
       "init", "list_of_vect (init_vect n f)"]
  | "vect" ->
      ["length", "vect_length"; "make", "make_vect"; "create", "make_vect"; "init", "init_vect";
       "get", "v.(i)"; "set", "v.(i) <- x"; "append", "concat_vect"; "sub", "sub_vect";
       "copy", "copy_vect"; "fill", "fill_vect"; "blit", "blit_vect"; "to_list", "list_of_vect";
       "of_list", "vect_of_list"; "iter", "do_vect"; "map", "map_vect"]
  | "string" ->
      ["length", "string_length"; "get", "s.[i]"; "set", "s.[i] <- c"; "sub", "sub_string";
       "make", "make_string"; "create", "create_string"; "fill", "fill_string";
       "blit", "blit_string"; "index", "index_char"; "rindex", "rindex_char";
       "index_from", "index_char_from"; "rindex_from", "rindex_char_from";
       "escaped", "string_for_read"; "compare", "compare"; "equal", "eq_string"]
  | "char" -> ["code", "int_of_char"; "chr", "char_of_int"; "escaped", "char_for_read"]
  | "int" -> ["to_string", "string_of_int"; "to_float", "float_of_int"]
  | "float" ->
      ["of_int", "float_of_int"; "to_int", "int_of_float"; "to_string", "string_of_float";
       "of_string", "float_of_string"; "abs", "abs_float"; "pi", "4.0 *. atan 1.0"]
  | "hashtbl" ->
      ["create", "hashtbl.new"; "iter", "hashtbl.do_table"; "reset", "hashtbl.clear";
       "replace", "hashtbl.remove t k; hashtbl.add t k v"; "mem", "hashtbl.find_all t k <> []"]
  | "buffer" -> ["create", "buffer.new"; "add_substring", "buffer.add_sub_string"]
  | "queue" -> ["create", "queue.new"; "push", "queue.add"; "pop", "queue.take"]
  | "stack" -> ["create", "stack.new"]
  | "sys" -> ["argv", "sys.command_line"; "command", "sys.system_command"]
  | "stream" ->
      ["next", "stream_next"; "of_string", "stream_of_string"; "of_channel", "stream_of_channel";
       "iter", "do_stream"; "Failure", "Parse_failure"; "Error", "Parse_error"]
  | "lexing" ->
      ["from_channel", "lexing.create_lexer_channel"; "from_string", "lexing.create_lexer_string";
       "lexeme", "lexing.get_lexeme"; "lexeme_start", "lexing.get_lexeme_start";
       "lexeme_end", "lexing.get_lexeme_end"; "lexeme_char", "lexing.get_lexeme_char"]
  | _ -> [];;

let write text = Some ("in ZINC, write " ^ wording.quote text);;

let of_member module_name name =
  let ours = match library_module module_name with Some m -> m | None -> module_name in
  match lists.assoc_opt name (members ours) with
    Some text -> write text
  | None when ours = "string" && name = "concat" ->
      Some "in ZINC, `concat` joins a list of strings, and takes no separator"
  | None -> None;;

let of_module name =
  match library_module name with
    Some ours when mem ours type_env.default_modules ->
      Some ("the library's module is " ^ wording.quote ours ^ ", which is open by default")
  | Some ours -> Some ("the library's module is " ^ wording.quote ours)
  | None when name = "Stdlib" || name = "Pervasives" ->
      Some "the basic modules are open by default: use the name alone"
  | None -> None;;

let of_value = function
    "open" -> Some "a module is opened by a directive: `#open \"name\";;`"
  | "module" | "struct" | "sig" -> Some "each file is a module, and there are no others"
  | "val" -> Some "values are declared with `value`, in the .mli"
  | "ignore" -> Some "to discard a value, write `let _ = ... in`"
  | "assert" -> write "if not condition then failwith \"...\""
  | "lazy" -> Some "to delay a computation, write `fun () -> ...`"
  | "parser" -> Some "a stream parser is written `function [< ... >] -> ...`"
  | "printf" | "sprintf" | "eprintf" | "fprintf" as name -> write ("printf." ^ name)
  | "sort" -> write "sort.sort"
  | "float" -> write "float_of_int"
  | "truncate" -> write "int_of_float"
  | "print_bool" -> write "print_string (string_of_bool b)"
  | "prerr_newline" -> write "prerr_endline \"\""
  | "pi" -> write "4.0 *. atan 1.0"
  | "infinity" -> write "1.0 /. 0.0"
  | "True" -> write "true"
  | "False" -> write "false"
  | "@@" -> Some "there is no `@@`: write `f (g x)`, or `x |> g |> f`"
  | "//" -> Some "`/` divides integers, and a comment is written `(* ... *)`"
  | "%" -> write "mod"
  | "!!" -> write "!(!r)"
  | "length" -> Some "the lengths are `list_length`, `vect_length` and `string_length`"
  | "iter" | "fold_left" | "fold_right" | "filter" | "flatten" | "nth" as name ->
      of_member "list" name
  | name when string_length name = 2 && name.[1] = '\'' ->
      Some ("if this is a character in a stream, it needs a quote of its own: "
            ^ wording.quote ("''" ^ name))
  | _ -> None;;

let of_type = function
    "array" -> write "vect"
  | "bytes" -> Some "strings are mutable: use `string`"
  | "format" -> write "printf.format"
  | _ -> None;;
