(* File names. *)

let current_dir_name = ".";;

let starts_with name start =
  string_length name >= string_length start && sub_string name 0 (string_length start) = start;;

let check_suffix name suffix =
  let rest = string_length name - string_length suffix in
  rest >= 0 && sub_string name rest (string_length suffix) = suffix;;

let concat folder name =
  if folder = "" || check_suffix folder "/" then folder ^ name else folder ^ "/" ^ name;;

let is_absolute name = starts_with name "/" || starts_with name "./" || starts_with name "../";;

let chop_suffix name suffix =
  let rest = string_length name - string_length suffix in
  if rest < 0 then invalid_arg "chop_suffix" else sub_string name 0 rest;;

let last_slash name = try rindex_char name '/' with Not_found -> -1;;

let basename name =
  let start = last_slash name + 1 in
  sub_string name start (string_length name - start);;

let dirname name =
  let slash = last_slash name in
  if slash < 0 then "." else if slash = 0 then "/" else sub_string name 0 slash;;
