(* What a rule means, by trying every way to match. *)

#open "patterns";;

let names = ["x"; "y"; "z"];;

let rec without dropped = function
  | Seq (a, b) -> Seq (without dropped a, without dropped b)
  | Alt (a, b) -> Alt (without dropped a, without dropped b)
  | Opt a -> Opt (without dropped a)
  | Star a -> Star (without dropped a)
  | Plus a -> Plus (without dropped a)
  | As (a, name) -> if mem name dropped then without dropped a else As (without dropped a, name)
  | other -> other;;

(* Leaves neither [Opt] nor [Plus], nor a capture inside one of its name. *)
let rec plain = function
  | Seq (a, b) -> Seq (plain a, plain b)
  | Alt (a, b) -> Alt (plain a, plain b)
  | Opt a -> Alt (plain a, Nil)
  | Star a -> Star (plain a)
  | Plus a -> Seq (Star (plain (without names a)), plain a)
  | As (a, name) -> As (plain (without [name] a), name)
  | other -> other;;

(* The types of captures *)

let rec length = function
  | Nil | Eof -> Some 0
  | Set _ | Except _ | Any -> Some 1
  | Seq (a, b) -> (match length a, length b with Some m, Some n -> Some (m + n) | _ -> None)
  | Alt (a, b) -> if length a = length b then length a else None
  | As (a, _) -> length a
  | _ -> None;;

let rec bodies name = function
  | Seq (a, b) -> bodies name a @ bodies name b
  | Alt (a, b) -> bodies name a @ bodies name b
  | Star a -> bodies name a
  | As (a, other) -> if other = name then [a] else bodies name a
  | _ -> [];;

let binds name pattern = bodies name pattern <> [];;

let rec is_optional name = function
  | Seq (a, b) -> is_optional name a || is_optional name b
  | Alt (a, b) -> binds name a <> binds name b || is_optional name a || is_optional name b
  | Star a -> binds name a
  | As (a, _) -> is_optional name a
  | _ -> false;;

let is_char name pattern = for_all (fun body -> length body = Some 1) (bodies name pattern);;

(* Matching. A way is a position and the text of each name. Each [eof] takes one position past the
   end of the text. *)

let rec ways text pattern (at, bound) =
  let size = string_length text in
  let from pattern starts = it_list (fun sum way -> union (ways text pattern way) sum) [] starts in
  let is_in bytes = try index_char bytes text.[at] >= 0 with Not_found -> false in
  match pattern with
  | Set bytes -> if at < size && is_in bytes then [(at + 1, bound)] else []
  | Except bytes -> if at < size && not (is_in bytes) then [(at + 1, bound)] else []
  | Any -> if at < size then [(at + 1, bound)] else []
  | Eof -> if at >= size then [(at + 1, bound)] else []
  | Seq (a, b) -> from b (ways text a (at, bound))
  | Alt (a, b) -> union (ways text a (at, bound)) (ways text b (at, bound))
  | Star a ->
      let rec grow known fresh =
        if fresh = [] then known
        else grow (fresh @ known) (subtract (from a fresh) (fresh @ known)) in
      grow [] [(at, bound)]
  | As (a, name) ->
      let bind (past, inner) =
        let part = sub_string text (min at size) (min past size - min at size) in
        (past, map2 (fun other old -> if other = name then Some part else old) names inner) in
      it_list (fun sum way -> union [bind way] sum) [] (ways text a (at, bound))
  | _ -> [(at, bound)];;

(* The ways of a clause, each with the end of its lexeme. *)
let clause_ways text clause start =
  let lexemes = ways text (plain clause.lexeme) (start, map (fun _ -> None) names) in
  let go_on ((cut, _) as way) =
    let following = match clause.context with Some rest -> rest | None -> Nil in
    map (fun (past, bound) -> (cut, past, bound)) (ways text (plain following) way) in
  if clause.anchored && start > 0 && text.[start - 1] <> '\n' then [] else flat_map go_on lexemes;;

(* Every answer that a lexer may give at a position: the clause, the end and the captures. The whole
   match decides, then the order of the clauses, then the longer lexeme. *)
let answers rule text start =
  let clauses = vect_of_list rule.clauses and best = ref [] and rank = ref (max_int, 0, 0) in
  for number = 0 to vect_length clauses - 1 do
    let consider (cut, past, bound) =
      let cut = min cut (string_length text) in
      let own = ((if rule.shortest then past else - past), number, - cut) in
      if own < !rank then (rank := own; best := []);
      if own = !rank then best := (clauses.(number), cut, bound) :: !best in
    do_list consider (clause_ways text clauses.(number) start)
  done;
  !best;;
