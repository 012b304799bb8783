(* The subset construction.

   A state is known by its kernel: the nodes that follow the positions just read, each with the
   versions of its tags. Expanding the kernel gives the positions that may be read next. Tags met
   on the way are set on the edges that leave the state, when the next symbol has shown which of
   them matter; so a loop that may be followed by a tag does not set it at every turn.

   Symbols are never tried one by one. The sets that a state reads are split into their classes,
   and since many states read the same sets, the splits are remembered. *)

#open "positions";;
#open "automaton";;
#open "tag_registers";;

(* The classes of some sets, and for each of those sets the classes that it holds. *)
type split = {classes : charset.t vect; held : int list vect};;

(* A position that may be read next, the number of its set, and the thread after it. *)
type read = {position : node; set : int; after : thread};;

type builder = {
  limits : limits;
  graph : positions.t;
  registers : tag_registers.t;
  kernels : int_lists.t;  (* numbers the states *)
  pending : thread list queue.t;  (* the kernels of the states yet to be built, in order *)
  set_lists : int_lists.t;  (* numbers the splits *)
  splits : (int, split) hashtbl.t;
  set_index : int vect;  (* for each set, its place among those of the current state, or -1 *)
  visited : int vect;  (* for each node, the last round that saw it *)
  mutable round : int;
  mutable steps : int
};;

let spend b steps =
  b.steps <- b.steps + steps;
  if gt_int b.steps b.limits.max_steps then raise Steps_exceeded;;

let first_visit b node = b.visited.(node.id) != b.round && (b.visited.(node.id) <- b.round; true);;

(* The thread of the first clause that accepts, if any, and the positions that a kernel reaches, the
   most preferred last. Where two paths meet, the preferred one goes on. *)
let expand b kernel =
  let accepting = ref None and reads = ref [] in
  let rec visit node versions =
    if first_visit b node then begin
      spend b 1;
      match node.step with
      | Read (set, next) ->
          let after = {node = next; versions = versions} in
          reads := {position = node; set = set; after = after} :: !reads
      | Fork (left, right) -> visit left versions; visit right versions
      | Note (tag, next) -> spend b (vect_length versions / 8); visit next (note tag versions)
      | Forget (tag, next) -> spend b (vect_length versions / 8); visit next (forget tag versions)
      | Accept ->
          match !accepting with
          | Some earlier when lt_int earlier.node.owner node.owner -> ()
          | _ -> accepting := Some {node = node; versions = versions}
    end in
  b.round <- b.round + 1;
  do_list (fun thread -> visit thread.node thread.versions) kernel;
  (!accepting, !reads);;

(* Puts the reads of each clause with tags in the order that its way of breaking ties asks for.
   Those clauses have the lowest nodes, so their reads come first. *)
let rec ranked b = function
  | first :: _ as reads when vect_length first.after.versions != 0 ->
      let clause = first.position.owner in
      let rec leading own = function
        | read :: rest when read.position.owner == clause -> leading (read :: own) rest
        | others -> (rev own, others) in
      let own, others = leading [] reads in
      (match b.graph.owners.(clause).tie_break with
       | Preference -> own
       | Leftmost_read -> sort.sort (fun a b -> le_int a.position.id b.position.id) own
       | Latest_cut ->
           let past_cut, before_cut = partition (fun read -> has_met 0 read.after) own in
           past_cut @ before_cut)
      @ ranked b others
  | untagged -> untagged;;

(* Threads stay grouped by clause. Within a clause only tags care about preference;
   without them the order is made canonical, so that a set of nodes is one state. *)
let may_precede a b =
  ge_int a.node.id b.node.id || a.node.owner == b.node.owner && vect_length a.versions != 0;;

let rec is_ordered = function
  | a :: (b :: _ as rest) -> may_precede a b && is_ordered rest
  | _ -> true;;

let rec distinct b = function
  | [] -> []
  | thread :: rest ->
      spend b (1 + vect_length thread.versions);
      if first_visit b thread.node then thread :: distinct b rest else distinct b rest;;

let rec kernel_key = function
  | [] -> []
  | thread :: rest when vect_length thread.versions == 0 -> thread.node.id :: kernel_key rest
  | thread :: rest -> thread.node.id :: list_of_vect thread.versions @ kernel_key rest;;

let state_number b kernel =
  let known = int_lists.count b.kernels in
  let number = int_lists.number b.kernels (kernel_key kernel) in
  if number == known then begin
    if known == b.limits.max_states then raise States_exceeded;
    queue.add kernel b.pending
  end;
  number;;

let edge_to b symbols threads =
  b.round <- b.round + 1;
  let threads = distinct b threads in
  let ordered = if is_ordered threads then threads else sort.sort may_precede threads in
  let kernel, moves = renumber b.registers ordered in
  {symbols = symbols; moves = moves; target = state_number b kernel};;

let split_of b sets =
  let known = int_lists.count b.set_lists in
  let number = int_lists.number b.set_lists sets in
  if number == known then begin
    let members = vect_of_list (map (fun index -> b.graph.sets.(index)) sets) in
    let classes = vect_of_list (charset.classes members) in
    let held = make_vect (vect_length members) [] in
    for index = 0 to vect_length classes - 1 do
      do_list (fun member -> held.(member) <- index :: held.(member)) (snd classes.(index))
    done;
    spend b (vect_length members * vect_length classes / 4);
    hashtbl.add b.splits number {classes = map_vect fst classes; held = held}
  end;
  hashtbl.find b.splits number;;

(* The sets that are read, each once; [b.set_index] gets their places in the list. *)
let rec index_sets b count = function
  | [] -> []
  | read :: rest when ge_int b.set_index.(read.set) 0 -> index_sets b count rest
  | read :: rest -> b.set_index.(read.set) <- count; read.set :: index_sets b (count + 1) rest;;

let edges_of b reads =
  let sets = index_sets b 0 reads in
  let split = split_of b sets in
  let moving = make_vect (vect_length split.classes) [] in
  let rec add thread = function
    | [] -> ()
    | index :: rest -> moving.(index) <- thread :: moving.(index); add thread rest in
  do_list (fun read -> add read.after split.held.(b.set_index.(read.set))) (ranked b reads);
  do_list (fun symbols -> b.set_index.(symbols) <- -1) sets;
  list_of_vect
    (init_vect (vect_length moving) (fun index -> edge_to b split.classes.(index) moving.(index)));;

let state_of b shortest kernel =
  match expand b kernel with
  | None, reads -> {verdict = None; edges = edges_of b reads}
  | Some thread, reads ->
      let verdict = {winner = thread.node.owner; results = deliver b.registers thread} in
      {verdict = Some verdict; edges = (if shortest then [] else edges_of b reads)};;

let determinise limits shortest graph =
  let tag_counts = map_vect (fun clause -> clause.tags) graph.owners in
  let b =
    {limits = limits; graph = graph; registers = tag_registers.new tag_counts;
     kernels = int_lists.new (); pending = queue.new (); set_lists = int_lists.new ();
     splits = hashtbl.new 61; set_index = make_vect (vect_length graph.sets) (-1);
     visited = make_vect graph.node_count 0; round = 0; steps = 0} in
  let rec build count built =
    if count == int_lists.count b.kernels then vect_of_list (rev built)
    else build (count + 1) (state_of b shortest (queue.take b.pending) :: built) in
  let _ = state_number b (map (start b.registers) graph.entries) in
  let line_start = state_number b (map (start b.registers) graph.line_entries) in
  let states = build 0 [] in
  {states = states; line_start = line_start; register_count = tag_registers.count b.registers};;
