(* The runtime's functions, the C library's, and those that compilers call for their own ends. A
   label's function begins with "ml_", and no register is spelt like any of these. *)
let returning =
  ["z_"; "exp"; "log"; "sin"; "cos"; "tan"; "atan"; "floor"; "ceil"; "sqrt"; "mem"; "__stack_chk";
   "__asan"; "__ubsan"];;

let is_suspect words =
  let rec from = function
      mnemonic :: target :: _ when mem mnemonic ["call"; "callq"; "bl"] ->
        not exists (strings.begins_with target) returning
    | mnemonic :: rest -> strings.begins_with mnemonic "blr" || mnemonic.[0] != '.' && from rest
    | [] -> false in
  from words;;

let first_suspect text =
  let rec scan i start words =
    if i == string_length text then None else
    let with_word () = if start < i then sub_string text start (i - start) :: words else words in
    match text.[i] with
      '\n' ->
        let line = rev (with_word ()) in
        if line = [".set"; "z_has_musttail,"; "1"] then None
        else if is_suspect line then Some (lists.join " " line)
        else scan (i + 1) (i + 1) []
    | ' ' | '\t' -> scan (i + 1) (i + 1) (with_word ())
    | _ -> scan (i + 1) start words in
  scan 0 0 [];;
