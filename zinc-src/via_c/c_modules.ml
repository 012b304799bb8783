#open "c_flow";;

(* Z_ROUTINES, in <zinc/via_c/machine.h>. *)
let first_label = 8;;

(* The C compiler's time for a function grows faster than its size beyond about this weight. *)
let most_weight = 2500;;

(* Some pieces, each as its function and its blocks. Clusters merge as in union-find. *)
type cluster =
  {mutable load : int;
   mutable parts : (int * int list) list;
   mutable merged_into : cluster option};;

let rec root cluster = match cluster.merged_into with Some other -> root other | None -> cluster;;

(* Says whether both fitted in the first. *)
let absorb first second =
  first != second && first.load + second.load <= most_weight
  && begin
    first.load <- first.load + second.load;
    first.parts <- second.parts @ first.parts;
    second.merged_into <- Some first;
    true
  end;;

(* Fills one cluster after another, keeping the order. *)
let packed clusters =
  let add filled next =
    match filled with last :: _ when absorb last next -> filled | _ -> next :: filled in
  rev (it_list add [] clusters);;

let clusters_of f routine =
  let members = make_vect (vect_length routine.blocks) [] in
  for b = vect_length members - 1 downto 0 do
    members.(routine.pieces.(b)) <- b :: members.(routine.pieces.(b))
  done;
  find_all (fun blocks -> blocks <> []) (list_of_vect members)
  |> map (fun blocks ->
       {load = it_list (fun sum b -> sum + weight routine.blocks.(b)) 0 blocks;
        parts = [(f, blocks)]; merged_into = None})
  |> packed;;

let callees routine =
  list_of_vect routine.blocks
  |> lists.filter_map (fun b ->
       match b.ending with Invoke (Known g, _, _) -> Some g | _ -> None);;

(* Calls [visit caller callee] for each call, those that are deepest in the graph first. They are
   the likeliest to be frequent. *)
let each_call routines visit =
  let is_seen = make_vect (vect_length routines) false in
  let rec from f =
    if not is_seen.(f) then begin
      is_seen.(f) <- true;
      let called = callees routines.(f) in
      do_list from called;
      do_list (visit f) called
    end in
  for f = 0 to vect_length routines - 1 do from f done;;

let clustered routines =
  let own = init_vect (vect_length routines) (fun f -> clusters_of f routines.(f)) in
  each_call routines (fun f g ->
    let a = root (hd own.(f)) and b = root (hd own.(g)) in
    let _ = if a.load >= b.load then absorb a b else absorb b a in ());
  flat_map (find_all (fun cluster -> cluster.merged_into == None)) (list_of_vect own) |> packed;;

let arrange routines =
  let label_at = map_vect (fun routine -> make_vect (vect_length routine.blocks) 0) routines in
  let next = ref first_label in
  let number (f, blocks) = label_at.(f).(hd blocks) <- !next; incr next in
  let is_resumed (f, blocks) = mem routines.(f).blocks.(hd blocks).arrival [Returned_to; Caught] in
  let group cluster =
    let parts = sort.sort (fun (f, a) (g, b) -> f < g || f == g && hd a <= hd b) cluster.parts in
    let (resumed, entered) = partition is_resumed parts in
    do_list number resumed;
    let first_entry = !next in
    do_list number entered;
    {first_entry = first_entry;
     contents =
       map (fun (f, blocks) -> {owner = f; members = blocks; label = label_at.(f).(hd blocks)})
         parts} in
  let groups = lists.map_in_order group (clustered routines) in
  let group_of = make_vect !next (-1) in
  groups |> lists.do_indexed (fun i g -> do_list (fun p -> group_of.(p.label) <- i) g.contents);
  {groups = groups; label_at = label_at; group_of = group_of};;
