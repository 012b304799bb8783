(* Indentation stops growing, or a long list would take quadratic space. *)

let line_width = 100 and deepest_indent = 60;;

(* What is left of the room once the tree is written on one line; it gives up below zero. *)
let rec room_after room = function
    Leaf text -> room - string_length text
  | Node (head, children) -> room_after_all (room - string_length head - 2) children

and room_after_all room = function
    child :: rest when room >= 0 -> room_after_all (room_after (room - 1) child) rest
  | _ -> room;;

let rec write out indent tree =
  match tree with
    Leaf text -> buffer.add_string out text
  | Node (head, children) ->
      let inner = min deepest_indent (indent + 2) in
      let fits = room_after (line_width - indent) tree >= 0 in
      let write_child position child =
        if position = 0 && head = "" then ()
        else if fits then buffer.add_char out ' '
        else buffer.add_string out ("\n" ^ make_string inner ' ');
        write out inner child in
      buffer.add_string out ("(" ^ head);
      lists.do_indexed write_child children;
      buffer.add_char out ')';;

let to_string tree =
  let out = buffer.new 256 in
  write out 0 tree;
  buffer.contents out;;
