(* What a [.output] file says, ours or ocamlyacc's, as sorted lines that do not depend on how the
   states are numbered: a state is named by its items. *)

let split is_separator text =
  let rec from start at =
    if at < string_length text && not (is_separator text.[at]) then from start (at + 1)
    else
      let others = if at == string_length text then [] else from (at + 1) (at + 1) in
      if at == start then others else sub_string text start (at - start) :: others in
  from 0 0;;

let words = split (function ' ' | '\t' | ',' | '(' | ')' | ':' -> true | _ -> false);;

let sorted = sort.sort (fun (one : string) other -> one <= other);;

type fact = Plain of string list | Edge of string * string;;  (* a symbol, and a state's number *)

(* [rules] is the number of the grammar's own. ocamlyacc does not list every conflict in its state,
   but it counts them by state at the end. *)
let read rules text =
  let items = table.new 64 and facts = ref [] and totals = ref [] and state = ref "" in
  let note state fact = facts := (state, fact) :: !facts in
  let reduction rule = if int_of_string rule > rules then ["accept"] else ["reduce"; rule] in
  let rec note_conflicts state = function
    | count :: kind :: _ :: others ->
        for each = 1 to int_of_string count do note state (Plain [kind]) done;
        note_conflicts state others
    | _ -> () in
  let read_line line =
    match find_all (fun word -> word.[0] != '\'') (words line) with
    | ["state"; number] -> state := number
    | [("Rules" | "rules"); "never"; "reduced"] -> state := ""
    | [_; "terminals"; _; "nonterminals"] | [_; "grammar"; "rules"; _; "states"] ->
        totals := line :: !totals
    | "State" :: number :: "contains" :: counts -> note_conflicts number counts
    | kind :: "conflict" :: "on" :: _ -> note !state (Plain [kind])
    | _ when !state = "" -> ()
    | ["."; "error"] -> ()
    | ["."; "reduce"; rule] -> note !state (Plain ("default" :: reduction rule))
    | ["reduce"; rule; "without"; "reading"] -> note !state (Plain ["default"; "reduce"; rule])
    | ["accept"; "without"; "reading"] -> note !state (Plain ["default"; "accept"])
    | [symbol; ("shift" | "goto"); target] -> note !state (Edge (symbol, target))
    | [terminal; "reduce"; rule] -> note !state (Plain (terminal :: reduction rule))
    | [terminal; "accept"] -> note !state (Plain [terminal; "accept"])
    | [_; "."; _] -> ()  (* an empty rule, which ocamlyacc lists only where it is reduced *)
    | left :: item when mem "." item && left <> "$accept" ->
        let others = table.find_or_add items !state (fun () -> []) in
        table.set items !state (lists.join " " item :: others)
    | _ -> () in
  do_list read_line (split (fun c -> c == '\n') text);
  let name state = lists.join " | " (sorted (table.find items state)) in
  let line = function
    | (state, _) when not (table.mem items state) -> None
    | (state, Plain said) -> Some (name state ^ ": " ^ lists.join " " said)
    | (state, Edge (symbol, target)) ->
        Some (concat [name state; ": "; symbol; " to "; name target]) in
  sorted (!totals @ map name (table.keys items) @ lists.filter_map line !facts);;
