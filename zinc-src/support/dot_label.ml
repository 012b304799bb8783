(* Graphviz reads entities in a label, as well as escapes. *)
let escaped line =
  let out = buffer.new 32 in
  for at = 0 to string_length line - 1 do
    match line.[at] with
    | '"' | '\\' as c -> buffer.add_char out '\\'; buffer.add_char out c
    | '&' -> buffer.add_string out "&amp;"
    | c -> buffer.add_char out c
  done;
  buffer.contents out;;

let centred lines = "label=\"" ^ lists.join "\\n" (map escaped lines) ^ "\"";;

let flush_left lines = "label=\"" ^ concat (map (fun line -> escaped line ^ "\\l") lines) ^ "\"";;
