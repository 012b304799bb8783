(* Edit distance, in which swapping two neighbours is one edit and case is free. *)

let lower c = if c >= 'A' && c <= 'Z' then char_of_int (int_of_char c + 32) else c;;

(* Row [i] holds the distances from the first [i] bytes of [a] to each beginning of [b]. *)
let distance a b =
  let same i j = lower a.[i - 1] == lower b.[j - 1] in
  let width = string_length b + 1 in
  let rec from_row i above before =
    if i > string_length a then above.(width - 1)
    else begin
      let row = make_vect width i in
      for j = 1 to width - 1 do
        let replace = above.(j - 1) + (if same i j then 0 else 1) in
        let best = min replace (1 + min above.(j) row.(j - 1)) in
        let swapped = i > 1 && j > 1 && same i (j - 1) && same (i - 1) j in
        row.(j) <- if swapped then min best (before.(j - 2) + 1) else best
      done;
      from_row (i + 1) row above
    end in
  from_row 1 (init_vect width (fun j -> j)) [||];;

(* Nobody types a longer name, and the distance takes quadratic time. *)
let longest_name = 100;;

let rec insert (name : string) = function
    first :: rest when first < name -> first :: insert name rest
  | first :: rest when first = name -> first :: rest
  | names -> name :: names;;

let most_suggestions = 3;;

let closest name candidates =
  let length = string_length name in
  let consider (limit, best) candidate =
    if candidate = name || abs (string_length candidate - length) > limit then limit, best
    else
      let edits = distance name candidate in
      if edits > limit then limit, best
      else if edits < limit then edits, [candidate]
      else limit, lists.take most_suggestions (insert candidate best) in
  if length > longest_name then [] else snd (it_list consider (min 3 (length / 3), []) candidates);;
