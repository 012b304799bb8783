(* Builds the follow graph from right to left: an expression is translated knowing what follows
   it, so no set is ever computed twice. *)

#open "regexp";;

type builder = {
  limit : int;
  mutable made : int;
  set_numbers : int_lists.t;
  mutable found_sets : charset.t list  (* the latest first *)
};;

let new_node b clause step =
  if b.made == b.limit then raise Too_large;
  b.made <- b.made + 1;
  {id = b.made - 1; owner = clause; step = step};;

let set_number b symbols =
  let known = int_lists.count b.set_numbers in
  let number = int_lists.number b.set_numbers (charset.key symbols) in
  if number == known then b.found_sets <- symbols :: b.found_sets;
  number;;

(* The node that matches [expression] and goes on to [next]; [None] if an empty set bars the way.
   Such dead ends must go, or a lexer would wait for input that cannot change its answer. *)
let rec before b expression next =
  let node step = new_node b next.owner step in
  let repeat body =
    let loop = node Accept in
    let first = before b body loop in
    loop.step <- Fork ((match first with Some again -> again | None -> next), next);
    (loop, first) in
  match expression with
  | Epsilon -> Some next
  | Bytes symbols when charset.is_empty symbols -> None
  | Bytes symbols -> Some (node (Read (set_number b symbols, next)))
  | Eof -> Some (node (Read (set_number b (charset.single charset.eof), next)))
  | Set_tag tag -> Some (node (Note (tag, next)))
  | Clear_tag tag -> Some (node (Forget (tag, next)))
  | Capture (body, _) -> before b body next
  | Star body -> Some (fst (repeat body))
  | Plus body -> snd (repeat body)
  | Sequence (first, second) ->
      (match before b second next with Some middle -> before b first middle | None -> None)
  | Choice (left, right) ->
      let second = before b right next in
      match before b left next, second with
      | Some one, Some other -> Some (node (Fork (one, other)))
      | None, _ -> second
      | first, None -> first;;

let build limit clauses =
  let b = {limit = limit; made = 0; set_numbers = int_lists.new (); found_sets = []} in
  let entries = ref [] in
  for clause = vect_length clauses - 1 downto 0 do
    match before b clauses.(clause) (new_node b clause Accept) with
    | Some entry -> entries := entry :: !entries
    | None -> ()
  done;
  {entries = !entries; node_count = b.made; sets = vect_of_list (rev b.found_sets)};;
