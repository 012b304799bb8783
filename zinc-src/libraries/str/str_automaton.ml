let set_of is_member =
  let set = make_string 256 '\000' in
  for byte = 0 to 255 do if is_member byte then set.[byte] <- '\001' done;
  set;;

let is_word byte =
  match char_of_int byte with 'a'..'z' | 'A'..'Z' | '0'..'9' | '_' -> true | _ -> false;;

let other_case byte =
  match char_of_int byte with
  | '\215' | '\247' -> byte
  | 'A'..'Z' | '\192'..'\222' -> byte + 32
  | 'a'..'z' | '\224'..'\254' -> byte - 32
  | _ -> byte;;

let word_at text at = at >= 0 && at < string_length text && is_word (int_of_char text.[at]);;

let is_edge text at =
  at = 0 || at = string_length text || word_at text (at - 1) != word_at text at;;

let holds anchor text at =
  match anchor with
  | Line_start -> at = 0 || text.[at - 1] = '\n'
  | Line_end -> at = string_length text || text.[at] = '\n'
  | Text_start -> at = 0
  | Text_end -> at = string_length text
  | Edge -> is_edge text at
  | No_edge -> not (is_edge text at)
  | Word_start -> word_at text at && not (word_at text (at - 1))
  | Word_end -> word_at text (at - 1) && not (word_at text at);;

let opened marks group at =
  let marks = copy_vect marks in
  marks.(3 * group - 1) <- at;
  marks;;

let closed marks group at =
  let marks = copy_vect marks in
  marks.(3 * group - 3) <- marks.(3 * group - 1);
  marks.(3 * group - 2) <- at;
  marks.(3 * group - 1) <- -1;
  marks;;

let marks_of marks group = [marks.(3 * group - 3); marks.(3 * group - 2); marks.(3 * group - 1)];;

let mark marks index = if index < vect_length marks then marks.(index) else -1;;

let group_start marks group = mark marks (3 * group - 3)
and group_stop marks group = mark marks (3 * group - 2);;
