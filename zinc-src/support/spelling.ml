(* Edit distance, in which swapping two neighbours is one edit and case is free. *)

(* Row [i] holds the distances from the first [i] bytes of [a] to each beginning of [b]. *)
let distance a b =
  let same i j = strings.lower a.[i - 1] == strings.lower b.[j - 1] in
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

(* Twice the distance. A first letter is seldom wrong, so it settles ties. *)
let cost name candidate =
  let same_start = name <> "" && candidate <> "" && name.[0] == candidate.[0] in
  2 * distance name candidate + (if same_start then 0 else 1);;

let closest name candidates =
  let length = string_length name in
  let consider (limit, best) candidate =
    if candidate = name || abs (string_length candidate - length) > limit / 2 then limit, best
    else
      let price = cost name candidate in
      if price > limit then limit, best
      else if price < limit then price, [candidate]
      else limit, lists.take most_suggestions (insert candidate best) in
  let most_edits = min 3 (length / 3) in
  if length > longest_name then [] else snd (it_list consider (2 * most_edits + 1, []) candidates);;
