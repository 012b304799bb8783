(* Where a phrase ends. *)

type t = {mutable comments : int; mutable in_string : bool; mutable has_code : bool};;

let new () = {comments = 0; in_string = false; has_code = false};;

let has_begun state = state.has_code || state.comments > 0;;

let is_letter = function 'a' .. 'z' | 'A' .. 'Z' | '\128' .. '\255' -> true | _ -> false;;

let find state line start =
  let at i = if i < string_length line then line.[i] else '\n' in
  let rec after_word i =
    match at i with
      '0' .. '9' | '_' | '\'' -> after_word (i + 1)
    | c -> if is_letter c then after_word (i + 1) else i in
  (* Only a literal of one or two bytes can hold a sign that matters here. A quote may also begin a
     type variable, or an element of a stream such as the string of one quote. *)
  let after_character i =
    let quote = at i and closing = if at (i + 1) = '\\' then i + 3 else i + 2 in
    let is_element = quote = '\'' && at (i + 1) = at (i + 3) && mem (at (i + 1)) ['"'; '`'] in
    if at closing = quote && not is_element then closing + 1 else i + 1 in
  let rec scan i =
    if i >= string_length line then None
    else if state.in_string then begin
      if at i = '"' then state.in_string <- false;
      scan (if at i = '\\' then i + 2 else i + 1)
    end else
      match at i, at (i + 1) with
        '(', '*' -> state.comments <- state.comments + 1; scan (i + 2)
      | '*', ')' when state.comments > 0 -> state.comments <- state.comments - 1; scan (i + 2)
      | ';', ';' when state.comments = 0 -> Some (i + 2)
      | (' ' | '\t' | '\n' | '\r' | '\012'), _ -> scan (i + 1)
      | c, _ ->
          if state.comments = 0 then state.has_code <- true;
          state.in_string <- c = '"';
          scan (if c = '`' || c = '\'' then after_character i
                else if is_letter c && state.comments = 0 then after_word i
                else i + 1) in
  scan start;;

let rec pass state line start =
  match find state line start with
    Some stop -> state.has_code <- false; pass state line stop
  | None -> ();;
