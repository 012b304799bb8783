(* Versions of tags, and their registers. The first registers are for results; then comes a spare
   one, and then those of the versions. *)

#open "positions";;
#open "automaton";;

type t = {tag_counts : int vect; spare : int; numbers : int_lists.t};;

(* Versions that are in no register: not met yet, just set, just unset. *)
let absent = -1 and noted = -2 and forgotten = -3;;

let new tag_counts =
  {tag_counts = tag_counts; spare = it_list max 0 (list_of_vect tag_counts);
   numbers = int_lists.new ()};;

let count table = if table.spare == 0 then 0 else table.spare + 1 + int_lists.count table.numbers;;

let start table entry = {node = entry; versions = make_vect table.tag_counts.(entry.owner) absent};;

let has_met tag thread = thread.versions.(tag) != absent;;

let changed version tag versions = let copy = copy_vect versions in copy.(tag) <- version; copy;;

let note tag versions = changed noted tag versions;;

let forget tag versions = changed forgotten tag versions;;

let register table clause tag version =
  table.spare + 1 + int_lists.number table.numbers [clause; tag; version];;

let origin_of table clause tag version =
  if version == noted then Here
  else if version == forgotten then Unset
  else Register (register table clause tag version);;

(* Orders moves that are meant to happen at once. No register is read by two of them, so they form
   chains and cycles; a cycle is opened by way of the spare register. *)
let rec in_order table moves =
  let reads register move = match move.origin with Register r -> r == register | _ -> false in
  match partition (fun move -> exists (reads move.into) moves) moves with
  | [], free -> free
  | blocked :: _, [] ->
      let redirect move =
        if reads blocked.into move then {into = move.into; origin = Register table.spare}
        else move in
      {into = table.spare; origin = Register blocked.into} :: in_order table (map redirect moves)
  | blocked, free -> free @ in_order table blocked;;

(* Renumbers one tag, in place, in threads of one clause. *)
let renumber_tag table clause threads tag =
  let renamed = ref [] and next = ref 0 and moves = ref [] in
  let rec rename old = function
    | (before, after) :: others -> if before == old then after else rename old others
    | [] ->
        let version = !next in
        incr next;
        renamed := (old, version) :: !renamed;
        if version != old then begin
          let origin = origin_of table clause tag old in
          moves := {into = register table clause tag version; origin = origin} :: !moves
        end;
        version in
  let visit thread =
    let old = thread.versions.(tag) in
    if old != absent then thread.versions.(tag) <- rename old !renamed in
  do_list visit threads;
  in_order table !moves;;

(* Copies of the leading threads that belong to a clause, and the other threads. *)
let rec copy_leading clause = function
  | thread :: rest when thread.node.owner == clause ->
      let copies, others = copy_leading clause rest in
      ({node = thread.node; versions = copy_vect thread.versions} :: copies, others)
  | others -> ([], others);;

let rec renumber table threads =
  match threads with
  | first :: _ when table.spare > 0 ->
      let clause = first.node.owner in
      let own, others = copy_leading clause threads in
      let others, later_moves = renumber table others in
      let moves = ref later_moves in
      for tag = table.tag_counts.(clause) - 1 downto 0 do
        moves := renumber_tag table clause own tag @ !moves
      done;
      (own @ others, !moves)
  | _ -> (threads, []);;

let deliver table thread =
  let result tag =
    {into = tag; origin = origin_of table thread.node.owner tag thread.versions.(tag)} in
  lists.init (vect_length thread.versions) result;;
