(* Builds the follow graph from right to left: an expression is translated knowing what follows
   it, so no set is ever computed twice.

   Alternatives that begin alike share that beginning, as in a trie. A state that may begin any of
   5,000 keywords then stands for a position for each letter, not one for each keyword. *)

#open "regexp";;

type builder = {
  mutable made : int;
  mutable ties : tie_break option;  (* [None] for clauses without tags, where no tie matters *)
  set_numbers : int_lists.t;
  mutable found_sets : charset.t list  (* the latest first *)
};;

let new_node b clause step =
  if b.made == max_parts then raise Too_large;
  b.made <- b.made + 1;
  {id = b.made - 1; owner = clause; step = step};;

let set_number b symbols =
  let known = int_lists.count b.set_numbers in
  let number = int_lists.number b.set_numbers (charset.key symbols) in
  if number == known then b.found_sets <- symbols :: b.found_sets;
  number;;

(* Alternatives *)

type branch = {factors : regexp.t list; sequel : node};;

let rec factors_of expression rest =
  match expression with
  | Sequence (first, second) -> factors_of first (factors_of second rest)
  | Epsilon | Skip -> rest
  | _ -> expression :: rest;;

let rec branches_of next expression rest =
  match expression with
  | Choice (left, right) -> branches_of next left (branches_of next right rest)
  | _ -> {factors = factors_of expression []; sequel = next} :: rest;;

(* A key that equal expressions share. It looks only so deep, to take bounded time. *)
let rec outline depth expression rest =
  match expression with
  | Bytes symbols -> -1 :: charset.key symbols @ rest
  | _ when depth == 0 -> rest
  | Sequence (a, b) -> -2 :: outline (depth - 1) a (outline (depth - 1) b rest)
  | Choice (a, b) -> -3 :: outline (depth - 1) a (outline (depth - 1) b rest)
  | Star body -> -4 :: outline (depth - 1) body rest
  | Plus body -> -5 :: outline (depth - 1) body rest
  | Epsilon | Skip | Eof | Capture _ | Set_tag _ | Clear_tag _ -> -6 :: rest;;

let alone branches = map (fun branch -> [branch]) branches;;

(* Gathers the branches that have the same first factor. *)
let bundles branches =
  let key branch = match branch.factors with [] -> [] | first :: _ -> outline 4 first [] in
  let confirm = function
    | {factors = first :: _} :: _ :: _ as alike ->
        let same, others = partition (fun branch -> hd branch.factors = first) alike in
        same :: alone others
    | alike -> alone alike in
  flat_map confirm (int_lists.group key branches);;

(* The same, but a branch overtakes only those that cannot match where it does. So bundles form
   within a run of branches that begin with sets which are equal or disjoint. *)
let bundles_in_order branches =
  let rec scan sets run = function
    | [] -> bundles (rev run)
    | ({factors = Bytes first :: _} as branch) :: rest as all ->
        if mem first sets then scan sets (branch :: run) rest
        else if for_all (fun other -> charset.is_empty (charset.inter first other)) sets then
          scan (first :: sets) (branch :: run) rest
        else bundles (rev run) @ scan [] [] all
    | branch :: rest -> bundles (rev run) @ [branch] :: scan [] [] rest in
  scan [] [] branches;;

let after_first branch rest =
  match tl branch.factors with
  | [last] -> branches_of branch.sequel last rest
  | others -> {factors = others; sequel = branch.sequel} :: rest;;

let bundles_for ties branches =
  match ties with
  | None -> bundles branches
  | Some (Preference | Latest_cut) -> bundles_in_order branches
  | Some Leftmost_read -> alone branches;;

(* Translation *)

(* The same language, in the form whose positions and empty matches are those of ocamllex: [r+] is
   [r* r], [r?] would sooner skip [r] than match it empty, and [r*] would sooner match it. *)
let rec as_in_ocamllex expression =
  let repeated body = if is_nullable body then Plus body else Star body in
  match expression with
  | Sequence (first, second) -> Sequence (as_in_ocamllex first, as_in_ocamllex second)
  | Choice (body, Skip) -> Choice (Skip, as_in_ocamllex body)
  | Choice (left, right) -> Choice (as_in_ocamllex left, as_in_ocamllex right)
  | Star body -> repeated (as_in_ocamllex body)
  | Plus body -> let once = as_in_ocamllex body in Sequence (repeated once, once)
  | Epsilon | Skip | Bytes _ | Eof | Capture _ | Set_tag _ | Clear_tag _ -> expression;;

(* The node that matches [expression] and goes on to [next]; [None] if an empty set bars the way.
   Such dead ends must go, or a lexer would wait for input that cannot change its answer. *)
let rec before b expression next =
  let node step = new_node b next.owner step in
  let loop_of body =
    let loop = node Accept in
    let first = before b body loop in
    loop.step <- Fork ((match first with Some again -> again | None -> next), next);
    (loop, first) in
  match expression with
  | Epsilon | Skip -> Some next
  | Bytes symbols when charset.is_empty symbols -> None
  | Bytes symbols -> Some (node (Read (set_number b symbols, next)))
  | Eof -> Some (node (Read (set_number b (charset.single charset.eof), next)))
  | Set_tag tag -> Some (node (Note (tag, next)))
  | Clear_tag tag -> Some (node (Forget (tag, next)))
  | Capture (body, _) -> before b body next
  | Star body -> Some (fst (loop_of body))
  | Plus body -> snd (loop_of body)
  | Sequence (first, second) -> ahead_of b first (before b second next)
  | Choice _ -> any_of b (branches_of next expression [])

and ahead_of b expression = function Some next -> before b expression next | None -> None

and any_of b branches =
  let add bundle later =
    match of_bundle b bundle, later with
    | Some one, Some other -> Some (new_node b one.owner (Fork (one, other)))
    | None, _ -> later
    | first, None -> first in
  list_it add (bundles_for b.ties branches) None

and of_bundle b = function
  | [branch] -> list_it (ahead_of b) branch.factors (Some branch.sequel)
  | alike -> ahead_of b (hd (hd alike).factors) (any_of b (list_it after_first alike []));;

(* Each clause with tags has nodes of its own. The others are the branches of two choices: one of
   the anchored clauses, and one of the rest. *)
let build clauses =
  let b = {made = 0; ties = None; set_numbers = int_lists.new (); found_sets = []} in
  let entries = ref [] and line_entries = ref [] in
  let enter is_anchored = function
    | Some entry ->
        line_entries := entry :: !line_entries;
        if not is_anchored then entries := entry :: !entries
    | None -> () in
  let enter_tagged number clause =
    let expression = clause.expression in
    let arranged =
      if clause.tie_break == Leftmost_read then as_in_ocamllex expression else expression in
    b.ties <- Some clause.tie_break;
    enter clause.anchored (before b arranged (new_node b number Accept)) in
  let enter_untagged is_anchored =
    let branches = ref [] in
    for number = vect_length clauses - 1 downto 0 do
      let clause = clauses.(number) in
      if clause.tags == 0 && clause.anchored == is_anchored then
        branches := branches_of (new_node b number Accept) clause.expression !branches
    done;
    b.ties <- None;
    enter is_anchored (any_of b !branches) in
  for number = vect_length clauses - 1 downto 0 do
    if clauses.(number).tags > 0 then enter_tagged number clauses.(number)
  done;
  enter_untagged true;
  enter_untagged false;
  {owners = clauses; entries = !entries; line_entries = !line_entries; node_count = b.made;
   sets = vect_of_list (rev b.found_sets)};;
