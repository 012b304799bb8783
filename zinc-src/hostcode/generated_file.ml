(* Looks at the starts of lines. *)

let next bytes at c =
  if at >= string_length bytes then None else
  try Some (index_char_from bytes at c) with Not_found -> None;;

(* The first answer that [look] gives for the start of a line. *)
let rec find_line bytes look at =
  match look at, next bytes at '\n' with
    None, Some stop -> find_line bytes look (stop + 1)
  | answer, _ -> answer;;

let has_line bytes part =
  find_line bytes (fun at -> if strings.holds_at bytes at part then Some at else None) 0 <> None;;

(* The file of a directive [# 12 "file"] that starts here. *)
let directive bytes at =
  if not (strings.holds_at bytes at "# ") then None else
  let past = host_code.skip_while host_code.is_digit bytes (at + 2) in
  match next bytes (past + 2) '"' with
    Some stop when strings.holds_at bytes past " \"" ->
      Some (sub_string bytes (past + 2) (stop - past - 2))
  | _ -> None;;

let first_source bytes = find_line bytes (directive bytes) 0;;
