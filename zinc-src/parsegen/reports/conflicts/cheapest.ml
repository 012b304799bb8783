(* The frontier is a leftist heap: [Heap (rank, entry, left, right)]. *)

type 'a entry = {cost : int; age : int; node : 'a};;

type 'a heap = Empty | Heap of int * 'a entry * 'a heap * 'a heap;;

let rank = function Empty -> 0 | Heap (rank, _, _, _) -> rank;;

let join entry one other =
  if rank one >= rank other then Heap (rank other + 1, entry, one, other)
  else Heap (rank one + 1, entry, other, one);;

let rec merge one other =
  match one, other with
  | Empty, _ -> other
  | _, Empty -> one
  | Heap (_, first, left, right), Heap (_, second, left', right') ->
      if first.cost < second.cost || first.cost == second.cost && first.age < second.age
      then join first left (merge right other)
      else join second left' (merge one right');;

let explore_while goes_on key visit starts =
  let seen = int_lists.new () and made = ref 0 in
  let add base heap (step, node) =
    incr made;
    merge heap (Heap (1, {cost = base + step; age = !made; node = node}, Empty, Empty)) in
  let rec loop = function
    | Heap (_, entry, left, right) when goes_on () ->
        let fresh = int_lists.count seen and others = merge left right in
        if int_lists.number seen (key entry.node) < fresh then loop others
        else loop (it_list (add entry.cost) others (visit entry.cost entry.node))
    | _ -> () in
  loop (it_list (add 0) Empty starts);;

let explore key visit starts = explore_while (fun () -> true) key visit starts;;

let search fuel key is_goal next starts =
  let outcome = ref Impossible in
  let visit _ node =
    if is_goal node then (outcome := Found node; [])
    else if !fuel <= 0 then (outcome := Gave_up; [])
    else begin
      let steps = next node in
      fuel := !fuel - list_length steps;
      steps
    end in
  explore_while (fun () -> match !outcome with Impossible -> true | _ -> false) key visit starts;
  !outcome;;
