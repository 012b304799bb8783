(* One loop over the pattern, with the groups that are open in a list, so no length or depth of
   nesting takes stack. *)

#open "str_automaton";;

type reader =
  {pattern : string; ignores_case : bool; graph : str_graph.t;
   mutable at : int; mutable groups : int};;

(* A group that is being read, or the whole pattern. *)
type level =
  {number : int;
   earlier : str_graph.part option;     (* its alternatives before this one *)
   began : int;                         (* where this one began *)
   mutable so_far : str_graph.part};;

let at_end r = r.at >= string_length r.pattern;;

let sees r offset c = r.at + offset < string_length r.pattern && r.pattern.[r.at + offset] = c;;

let take r complaint =
  if at_end r then failwith complaint;
  r.at <- r.at + 1;
  r.pattern.[r.at - 1];;

let skips r c = sees r 0 c && (r.at <- r.at + 1; true);;

(* Atoms *)

let one_of r is_member =
  let members = set_of is_member in
  str_graph.single r.graph (fun next -> Set (members, next));;

let literal r c =
  let byte = int_of_char c in
  let other = if r.ignores_case then other_case byte else byte in
  if other = byte then str_graph.single r.graph (fun next -> Byte (c, next))
  else one_of r (fun b -> b = byte || b = other);;

let anchor r which = str_graph.single r.graph (fun next -> Anchor (which, next));;

(* After the opening bracket. *)
let bracketed r =
  let negated = skips r '^' and listed = make_vect 256 false in
  let next () = int_of_char (take r "Unmatched [ or [^")
  and sees_range () = sees r 0 '-' && not (sees r 1 ']') in
  let rec members_from low =
    let high = if sees_range () && skips r '-' then next () else low in
    for byte = low to high do listed.(byte) <- true done;
    (* As in Caml Light, a range may begin where another ends. *)
    if sees_range () then members_from high
    else if not (skips r ']') then members_from (next ()) in
  members_from (next ());
  one_of r (fun byte -> (listed.(byte) || r.ignores_case && listed.(other_case byte)) != negated);;

let escaped r = function
  | 'w' -> one_of r is_word
  | 'W' -> one_of r (fun byte -> not (is_word byte))
  | 'b' -> anchor r Edge
  | 'B' -> anchor r No_edge
  | '<' -> anchor r Word_start
  | '>' -> anchor r Word_end
  | '`' -> anchor r Text_start
  | '\'' -> anchor r Text_end
  | '1'..'9' as digit ->
      let number = int_of_char digit - int_of_char '0' in
      if number > r.groups then failwith "Invalid back reference";
      str_graph.single r.graph (fun next -> Reference (number, next))
  | c -> literal r c;;

let ends_alternative r = at_end r || sees r 0 '\\' && (sees r 1 ')' || sees r 1 '|');;

(* A sign that comes here follows no atom, and is an ordinary byte. *)
let plain r = function
  | '.' -> one_of r (fun byte -> byte != int_of_char '\n')
  | '[' -> bracketed r
  | '$' when ends_alternative r -> anchor r Line_end
  | c -> literal r c;;

(* Applies the signs after an atom. *)
let repeated r atom =
  let rec signs none many =
    if skips r '*' then signs true true
    else if skips r '+' then signs none true
    else if skips r '?' then signs true many
    else if many then (if none then str_graph.any else str_graph.some) r.graph atom
    else if none then str_graph.optional r.graph atom
    else atom in
  signs false false;;

(* Groups and alternatives *)

let new_level r number earlier =
  {number = number; earlier = earlier; began = r.at; so_far = str_graph.empty r.graph};;

let alternatives r level =
  match level.earlier with
  | Some earlier -> str_graph.either r.graph earlier level.so_far
  | None -> level.so_far;;

let close_group r level =
  let body = alternatives r level in
  if level.number <= 9 then str_graph.group r.graph level.number body else body;;

let rec read r level outer =
  if at_end r then (if outer == [] then alternatives r level else failwith "Unmatched ( or \\(")
  else if r.at = level.began && skips r '^' then append r level outer (anchor r Line_start)
  else if not (skips r '\\') then append r level outer (repeated r (plain r (take r "")))
  else
    match take r "Trailing backslash", outer with
    | '(', _ -> r.groups <- r.groups + 1; read r (new_level r r.groups None) (level :: outer)
    | '|', _ -> read r (new_level r level.number (Some (alternatives r level))) outer
    | ')', [] -> failwith "Unmatched ) or \\)"
    | ')', parent :: rest -> append r parent rest (repeated r (close_group r level))
    | c, _ -> append r level outer (repeated r (escaped r c))

and append r level outer part =
  level.so_far <- str_graph.sequence r.graph level.so_far part;
  read r level outer;;

let compile ignores_case pattern =
  let graph = str_graph.new () in
  let r = {pattern = pattern; ignores_case = ignores_case; graph = graph; at = 0; groups = 0} in
  str_graph.finish graph (read r (new_level r 0 None) []) ignores_case;;
