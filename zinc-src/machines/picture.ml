(* Printing values and stacks within a width. *)

#open "term";;
#open "heap";;

let text piece put = put piece;;

let join pictures put = do_list (fun picture -> picture put) pictures;;

let series iterate draw items put =
  let first = ref true in
  iterate (fun item -> if !first then first := false else put " . "; draw item put) items;
  if !first then put "-";;

let rec components = function
    Data (Nested n, fields) when n > 2 -> fields.(0) :: components fields.(1)
  | Data (_, fields) -> list_of_vect fields
  | v -> [v];;

let needs_parentheses = function
    Number n -> n < 0
  | Data (Tagged label, _) -> label.width > 0
  | _ -> false;;

(* In pieces, since most of a long string is never shown. *)
let quoted s put =
  put "\"";
  for i = 0 to (string_length s - 1) / 64 do
    put (string_for_read (sub_string s (64 * i) (min 64 (string_length s - 64 * i))))
  done;
  put "\"";;

let rec datum closure v put =
  let rec later = function
      Cell (head, tail) -> put "; "; datum closure head put; later tail
    | _ -> put "]" in
  let tuple () =
    put "(";
    lists.do_indexed (fun i v -> if i > 0 then put ", "; datum closure v put) (components v);
    put ")" in
  match v with
    Number n -> put (string_of_int n)
  | Truth b -> put (if b then "true" else "false")
  | Nil -> put "[]"
  | Cell (head, tail) -> put "["; datum closure head put; later tail
  | Chars s -> quoted s put
  | Data (Tagged label, fields) ->
      put label.spelling;
      if label.width > 0 then begin
        put " ";
        if label.width > 1 || needs_parentheses fields.(0) then tuple ()
        else datum closure fields.(0) put
      end
  | Data _ -> tuple ()
  | Closure c -> closure c put
  | Frozen c -> put "~"; closure c put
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
