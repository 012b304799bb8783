(* Printing values and stacks within a width. *)

#open "heap";;

let text piece put = put piece;;

let join pictures put = do_list (fun picture -> picture put) pictures;;

let series iterate draw items put =
  let first = ref true in
  iterate (fun item -> if !first then first := false else put " . "; draw item put) items;
  if !first then put "-";;

let rec datum closure v put =
  let rec later = function
      Cell (head, tail) -> put "; "; datum closure head put; later tail
    | _ -> put "]" in
  match v with
    Number n -> put (string_of_int n)
  | Truth b -> put (if b then "true" else "false")
  | Nil -> put "[]"
  | Cell (head, tail) -> put "["; datum closure head put; later tail
  | Closure c -> closure c put
  | Unset -> put "?";;

let plain v = datum (fun _ -> text "<fun>") v;;

exception Full;;

let clip width picture =
  let out = buffer.new 32 in
  let put piece = buffer.add_string out piece; if buffer.length out > width then raise Full in
  try picture put; buffer.contents out with
    Full -> sub_string (buffer.contents out) 0 (width - 3) ^ "...";;

let blanks width s = make_string (max 0 (width - string_length s)) ' ';;

let flush_left width s = s ^ blanks width s;;
let flush_right width s = blanks width s ^ s;;
