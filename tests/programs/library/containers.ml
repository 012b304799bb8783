(* Random operations on each container agree with lists. *)
let check name holds = print_endline ((if holds then "ok " else "FAILED ") ^ name);;

let rec unique = function
  | a :: (b :: _ as rest) -> if a = b then unique rest else a :: unique rest
  | short -> short;;
let sorted l = unique (sort.sort le_int l);;
let rec draw n = if n = 0 then [] else random.int 60 :: draw (n - 1);;
let often n test =
  let all = ref true in for i = 1 to n do if not test () then all := false done; !all;;

let set_of l = list_it set.add l (set.empty compare);;
check "set" (often 40 (fun () ->
  let a = draw (random.int 50) and b = draw (random.int 50) in
  let sa = set_of a and sb = set_of b in
  set.elements (set.union sa sb) = sorted (a @ b)
  && set.elements (set.inter sa sb) = sorted (intersect a b)
  && set.elements (set.diff sa sb) = sorted (subtract a b)
  && set.equal (list_it set.remove b sa) (set.diff sa sb)
  && (set.compare sa sb < 0) = (sorted a < sorted b)
  && for_all (fun x -> set.mem x sa = mem x a) b));;

let rec height = function
  | baltree.Empty -> 0
  | baltree.Node (left, _, right, h) ->
      let hl = height left and hr = height right in
      if abs (hl - hr) > 1 || h <> 1 + max hl hr then raise Exit else h;;
let balanced tree = try height tree >= 0 with Exit -> false;;
let tree_of l = list_it (fun x -> baltree.add (compare x) x) l baltree.Empty;;
check "trees stay balanced" (often 40 (fun () ->
  let tree = tree_of (draw 80) in
  let below, _, above = baltree.split (compare (random.int 60)) tree in
  for_all balanced
    [tree; below; above; baltree.concat below above; baltree.join (tree_of [-2]) (-1) tree;
     list_it (fun x -> baltree.remove (compare x)) (draw 40) tree]));;

let table = hashtbl.new 1 and bindings = ref (map.empty compare) and model = ref [];;
let bound key = map snd (find_all (fun (k, _) -> k = key) !model);;
check "hashtbl and map hide and uncover" (often 400 (fun () ->
  let key = random.int 25 and data = random.int 1000 in
  if random.int 3 > 0 then begin
    hashtbl.add table key data; bindings := map.add key data !bindings;
    model := (key, data) :: !model
  end else begin
    hashtbl.remove table key; bindings := map.remove key !bindings;
    if mem_assoc key !model then model := except (key, assoc key !model) !model
  end;
  hashtbl.find_all table key = bound key
  && (try [map.find key !bindings] with Not_found -> [])
     = (try [assoc key !model] with Not_found -> [])));;
let visits traverse key =
  let seen = ref [] in
  traverse (fun k data -> if k = key then seen := data :: !seen) table; rev !seen;;
check "traversals" (for_all (fun (key, _) ->
  visits hashtbl.do_table key = bound key
   && visits hashtbl.do_table_rev key = rev (bound key)) !model);;
hashtbl.clear table;;
check "clear" (for_all (fun (key, _) -> hashtbl.find_all table key = []) !model);;

let line = queue.new () and waiting = ref [];;
check "queue" (often 300 (fun () ->
  if random.int 2 = 0 then begin
    let x = random.int 1000 in queue.add x line; waiting := !waiting @ [x];
    queue.length line = list_length !waiting
  end else
    match !waiting with
    | [] -> (try queue.take line < 0 with queue.Empty -> true)
    | x :: rest -> waiting := rest; queue.peek line = x && queue.take line = x));;

let text = buffer.new (-1) and whole = ref "";;
check "buffer" (often 100 (fun () ->
  let piece = make_string (random.int 40) (char_of_int (random.int 256)) in
  buffer.add_string text piece; buffer.add_char text '.'; buffer.add_sub_string text "abcd" 1 2;
  whole := !whole ^ piece ^ ".bc";
  buffer.contents text = !whole && buffer.length text = string_length !whole));;
