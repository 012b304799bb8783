(* From captures to tags. A tag makes the automaton note a position as it runs, which takes time
   and states. So a bound at a fixed distance from another one, or from an end of the lexeme, gets
   no tag; most captures need none at all. *)

#open "regexp";;

(* What all the [as] of one name in an expression have in common. *)
type usage = {
  named : name;
  length : int option;
  optional : bool;
  once : bool  (* there is one, and it is under no choice or star *)
};;

(* Names are kept in lists, so their number must be bounded. *)
let max_names = 2000;;

let bounded names = if list_length names > max_names then raise Too_many_names else names;;

let is_of name usage = eq_string usage.named.spelling name.spelling;;

(* Joins two lists of usages; [lone] is applied to those whose name is in only one. *)
let rec merge lone left right =
  match left with
  | [] -> map lone right
  | a :: more ->
      match partition (is_of a.named) right with
      | [], _ -> lone a :: merge lone more right
      | b :: _, others ->
          {named = a.named; length = (if a.length = b.length then a.length else None);
           optional = a.optional || b.optional; once = false}
          :: merge lone more others;;

let perhaps usage = {named = usage.named; length = usage.length; optional = true; once = false};;

(* Drops a capture inside another of its name, and lets only the last round of a [Plus] capture.
   Gives that expression, the same with no capture, and the usages. *)
let rec normalise enclosing expression =
  let both make lone left right =
    let a, bare_a, in_a = normalise enclosing left
    and b, bare_b, in_b = normalise enclosing right in
    (make a b, make bare_a bare_b, bounded (merge lone in_a in_b)) in
  match expression with
  | Sequence (first, second) -> both (fun a b -> Sequence (a, b)) (fun usage -> usage) first second
  | Choice (left, right) -> both (fun a b -> Choice (a, b)) perhaps left right
  | Star body ->
      let body, bare, usages = normalise enclosing body in
      (Star body, Star bare, map perhaps usages)
  | Plus body ->
      let body, bare, usages = normalise enclosing body in
      ((if usages == [] then Plus bare else Sequence (Star bare, body)), Plus bare, usages)
  | Capture (body, name) when mem name.spelling enclosing -> normalise enclosing body
  | Capture (body, name) ->
      let body, bare, usages = normalise (bounded (name.spelling :: enclosing)) body in
      let usage = {named = name; length = fixed_length bare; optional = false; once = true} in
      (Capture (body, name), bare, usage :: usages)
  | Epsilon | Skip | Bytes _ | Eof | Set_tag _ | Clear_tag _ -> (expression, expression, []);;

(* The bounds of one name, while they are being decided. *)
type slot = {usage : usage; from : bound ref; upto : bound ref};;

let at_tag tag = {anchor = Tag tag; offset = 0};;

let shifted bound distance = {anchor = bound.anchor; offset = bound.offset + distance};;

(* What marks a bound that is already decided. *)
let set = function {anchor = Tag tag; offset = 0} -> Set_tag tag | _ -> Epsilon;;

(* The outermost sequence of a clause: what every match goes through exactly once. *)
type item = Piece of regexp.t | Boundary of bound ref;;

let rec flatten slot_of expression rest =
  match expression with
  | Sequence (first, second) -> flatten slot_of first (flatten slot_of second rest)
  | Capture (body, name) ->
      let slot = slot_of name in
      let item bound = if slot.usage.once then Boundary bound else Piece (set !bound) in
      item slot.from :: flatten slot_of body (item slot.upto :: rest)
  | _ -> Piece expression :: rest;;

(* Puts tags around the captures inside a piece. *)
let rec tag_piece slot_of expression =
  match expression with
  | Sequence (first, second) -> Sequence (tag_piece slot_of first, tag_piece slot_of second)
  | Choice (left, right) -> Choice (tag_piece slot_of left, tag_piece slot_of right)
  | Star body -> Star (tag_piece slot_of body)
  | Capture (body, name) ->
      let slot = slot_of name in
      sequence (set !(slot.from)) (sequence (tag_piece slot_of body) (set !(slot.upto)))
  | Epsilon | Skip | Bytes _ | Eof | Plus _ | Set_tag _ | Clear_tag _ -> expression;;

(* A position that is known, moved over a piece in a direction, 1 or -1. *)
let across piece direction position =
  match position, fixed_length piece with
  | Some bound, Some length -> Some (shifted bound (direction * length))
  | _ -> None;;

(* Pairs each item with the position before it, where that is known from the one after them all. *)
let seen_from last items =
  let step item (after, paired) =
    let before = match item with Piece piece -> across piece (-1) after | Boundary _ -> after in
    (before, (item, before) :: paired) in
  snd (list_it step items (last, []));;

(* Decides the boundaries from left to right. [known] is the position reached, if it is known. *)
let rec place slot_of new_tag known = function
  | [] -> Epsilon
  | (Piece piece, _) :: rest ->
      sequence (tag_piece slot_of piece) (place slot_of new_tag (across piece 1 known) rest)
  | (Boundary result, from_end) :: rest ->
      let bound, action =
        match known, from_end with
        | Some bound, _ -> (bound, Epsilon)
        | None, Some bound -> (bound, Epsilon)
        | None, None -> let tag = new_tag () in (at_tag tag, Set_tag tag) in
      result := bound;
      sequence action (place slot_of new_tag (Some bound) rest);;

let start = {anchor = Lexeme_start; offset = 0} and finish = {anchor = Lexeme_end; offset = 0};;

let cut_between pattern context =
  match fixed_length pattern, fixed_length context with
  | Some length, _ -> shifted start length
  | None, Some length -> shifted finish (- length)
  | None, None -> at_tag 0;;

let with_tags pattern context cut usages =
  let marks_cut = match cut with Some bound -> set bound | None -> Epsilon in
  let count = ref (if marks_cut == Epsilon then 0 else 1) in
  let new_tag () = incr count; !count - 1 and clearing = ref Epsilon and slots = hashtbl.new 7 in
  let own_tag usage =
    let tag = new_tag () in
    if usage.optional then clearing := sequence (Clear_tag tag) !clearing;
    at_tag tag in
  let add_slot usage =
    let from = if usage.once then start else own_tag usage in
    let upto =
      match usage.length with
      | Some length -> shifted from length
      | None -> if usage.once then start else own_tag usage in
    hashtbl.add slots usage.named.spelling {usage = usage; from = ref from; upto = ref upto} in
  do_list add_slot usages;
  let slot_of name = hashtbl.find slots name.spelling in
  let part first last expression =
    flatten slot_of expression [] |> seen_from last |> place slot_of new_tag (Some first) in
  let lexeme = part start (Some finish) pattern in
  let body = sequence lexeme (sequence marks_cut (part finish None context)) in
  let binding usage =
    let slot = slot_of usage.named in
    {variable = usage.named; is_char = (usage.length = Some 1); is_optional = usage.optional;
     opening = !(slot.from); closing = !(slot.upto)} in
  {tagged = sequence !clearing body; tag_count = !count; bindings = map binding usages; cut = cut};;

let analyse limit pattern context =
  let check expression = if is_larger_than limit expression then raise Too_large in
  let following = match context with Some expression -> expression | None -> Epsilon in
  check (sequence pattern following);
  let lexeme, _, in_lexeme = normalise [] pattern and rest, _, in_rest = normalise [] following in
  match bounded (merge (fun usage -> usage) in_lexeme in_rest), context with
  | [], None -> {tagged = pattern; tag_count = 0; bindings = []; cut = None}
  | usages, _ ->
      check (sequence lexeme rest);
      let cut = if context == None then None else Some (cut_between lexeme rest) in
      with_tags lexeme rest cut usages;;
