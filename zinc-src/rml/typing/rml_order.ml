(* Tarjan's search for strongly connected components. It completes a component only after all those
   that can be reached from it, which is the order wanted. *)

type state = Unseen | On_stack of int | Placed;;      (* with the depth of the stack below it *)

type 'a node = {item : 'a; position : int; mutable state : state; mutable uses_itself : bool};;

let group_of nodes =
  let in_source_order = sort.sort (fun a b -> a.position <= b.position) nodes in
  {members = map (fun node -> node.item) in_source_order;
   is_cyclic = (match nodes with [only] -> only.uses_itself | _ -> true)};;

let groups name uses items =
  let node position item =
    {item = item; position = position; state = Unseen; uses_itself = false} in
  let nodes = lists.map_indexed node items and by_name = table.new 16 in
  do_list (fun node -> table.set by_name (name node.item) node) nodes;
  let stack = ref [] and depth = ref 0 and found = ref [] in
  let place_above bottom =
    let component = lists.take (!depth - bottom) !stack in
    stack := lists.drop (!depth - bottom) !stack;
    depth := bottom;
    do_list (fun node -> node.state <- Placed) component;
    found := group_of component :: !found in
  (* The lowest place on the stack that a node reaches. *)
  let rec lowest node =
    match node.state with
      Placed -> max_int
    | On_stack place -> place
    | Unseen ->
        let place = !depth in
        node.state <- On_stack place;
        stack := node :: !stack;
        incr depth;
        let follow low used =
          if used == node then node.uses_itself <- true;
          min low (lowest used) in
        let successors = lists.filter_map (table.find_opt by_name) (uses node.item) in
        let low = it_list follow place successors in
        if low == place then place_above place;
        low in
  do_list (fun node -> let _ = lowest node in ()) nodes;
  rev !found;;
