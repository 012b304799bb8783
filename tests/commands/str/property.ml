(* Compares [str] with a matcher that lists every way through a random pattern.
   Arguments: a seed and a count. *)

type pattern =
  | Among of string * (char -> bool)
  | Place of string * (string -> int -> bool)
  | Back of int
  | Group of int * pattern list list
  | Repeat of pattern * bool * bool;;     (* may be left out; may come again *)

let word s i = i >= 0 && i < string_length s && s.[i] <> ' ' && s.[i] <> '\n';;
let edge s i = i = 0 || i = string_length s || word s (i - 1) <> word s i;;

let pick choices = choices.(random.int (vect_length choices));;

let sets =
  [|Among ("a", fun c -> c = 'a'); Among ("a", fun c -> c = 'a'); Among ("b", fun c -> c = 'b');
    Among (".", fun c -> c <> '\n'); Among ("[^a]", fun c -> c <> 'a');
    Among ("[a-b]", fun c -> c = 'a' || c = 'b'); Among ("\\W", fun c -> c = ' ' || c = '\n')|];;

let places =
  [|Place ("\\b", edge); Place ("\\B", fun s i -> not (edge s i));
    Place ("\\<", fun s i -> word s i && not (word s (i - 1)));
    Place ("\\>", fun s i -> word s (i - 1) && not (word s i));
    Place ("\\`", fun _ i -> i = 0); Place ("\\'", fun s i -> i = string_length s)|];;

let line_start = Place ("^", fun s i -> i = 0 || s.[i - 1] = '\n')
and line_end = Place ("$", fun s i -> i = string_length s || s.[i] = '\n');;

let rec times n make = if n = 0 then [] else let x = make () in x :: times (n - 1) make;;
let sometimes x = if random.int 8 = 0 then [x] else [];;

let rec may_be_empty = function
  | Among _ -> false
  | Group (_, ways) -> exists (for_all may_be_empty) ways
  | Repeat (p, optional, _) -> optional || may_be_empty p
  | _ -> true;;

(* Which empty rounds a repetition makes is left open. So a pattern that has them is asked for
   neither its groups nor back references. *)
let groups = ref 0 and empty_rounds = ref false and references = ref false;;

let rec alternatives depth =
  times (1 + random.int 2) (fun () ->
    let items = times (random.int 4) (fun () -> item depth) in
    sometimes line_start @ items @ sometimes line_end)

and item depth =
  let p = atom depth and optional = random.int 3 = 0 and again = random.int 3 = 0 in
  let again = again && not (!references && may_be_empty p) in
  if again && may_be_empty p then empty_rounds := true;
  if optional || again then Repeat (p, optional, again) else p

and atom depth =
  match random.int 10 with
  | 0 -> pick places
  | 1 | 2 when !references && !groups > 0 -> Back (1 + random.int (min !groups 9))
  | 3 | 4 | 5 when depth > 0 -> incr groups; let n = !groups in Group (n, alternatives (depth - 1))
  | _ -> pick sets;;

let rec show = function
  | Among (text, _) -> text
  | Place (text, _) -> text
  | Back n -> "\\" ^ string_of_int n
  | Group (_, ways) -> "\\(" ^ show_ways ways ^ "\\)"
  | Repeat (p, optional, again) ->
    show p ^ (if not again then "?" else if optional then "*" else "+")
and show_ways ways = str.join "\\|" (map (fun items -> concat (map show items)) ways);;

(* A state is a position and the groups' spans. These give all that follow, best first. *)
let distinct states =
  rev (it_list (fun seen s -> if mem s seen then seen else s :: seen) [] states);;

let rec after text p (i, spans as state) =
  distinct
    (match p with
     | Among (_, has) -> if i < string_length text && has text.[i] then [i + 1, spans] else []
     | Place (_, holds) -> if holds text i then [state] else []
     | Back n when mem_assoc n spans ->
         let a, b = assoc n spans in
         let fits = i + b - a <= string_length text in
         if fits && sub_string text a (b - a) = sub_string text i (b - a) then [i + b - a, spans]
         else []
     | Back _ -> []
     | Group (n, ways) ->
         let close (j, spans) =
           let others = find_all (fun (m, _) -> m <> n) spans in
           (j, if !empty_rounds then [] else (n, (i, j)) :: others) in
         map close (after_ways text ways state)
     | Repeat (p, optional, again) ->
         let rec more (i, _ as state) =
           let further = find_all (fun (j, _) -> j > i) (after text p state) in
           distinct (flat_map more further @ [state]) in
         flat_map (if again then more else fun s -> [s]) (after text p state)
         @ (if optional then [state] else []))

and after_ways text ways state =
  flat_map (it_list (fun states p -> distinct (flat_map (after text p) states)) [state]) ways;;

let rec upto a b = if a > b then [] else a :: upto (a + 1) b;;
let asked () = if !empty_rounds then [] else upto 1 (min !groups 9);;

let rec expected text ways = function
  | [] -> []
  | start :: others ->
      match after_ways text ways (start, []) with
      | [] -> expected text ways others
      | first :: rest ->
          let stop, spans = it_list (fun a b -> if fst b > fst a then b else a) first rest in
          (start, stop) :: map (fun n -> try assoc n spans with Not_found -> (-1, -1)) (asked ());;

(* Both matchers are asked, since ordinary cases never reach the second. *)
let check pattern ways text start =
  let automaton = str_syntax.compile false pattern and r = str.regexp pattern in
  let try_all (direction, starts, public) =
    let wanted = expected text ways starts in
    let span n = try (str.group_beginning n, str.group_end n) with Not_found -> (-1, -1) in
    let by_str = try public (); map span (0 :: asked ()) with Not_found -> [] in
    let in_lockstep () =
      match str_lockstep.search automaton text start direction with
      | None -> []
      | Some {str_automaton.start = a; str_automaton.stop = b; str_automaton.marks = m} ->
          let span n = (str_automaton.group_start m n, str_automaton.group_stop m n) in
          (a, b) :: map span (asked ()) in
    if by_str <> wanted || not !references && in_lockstep () <> wanted then begin
      printf.printf "%s on \"%s\" from %d\n" pattern (string_for_read text) start;
      exit 1
    end;
    if wanted = [] then 0 else 1 in
  let search f () = let at = f r text start in if at <> str.match_beginning () then exit 1 in
  let here () = if not (str.string_match r text start) then raise Not_found in
  it_list (fun found way -> found + try_all way) 0
    [str_automaton.Here, [start], here;
     str_automaton.Forward, upto start (string_length text), search str.search_forward;
     str_automaton.Backward, rev (upto 0 start), search str.search_backward];;

random.init (int_of_string sys.command_line.(1));;
let count = int_of_string sys.command_line.(2) and found = ref 0;;
for turn = 1 to count do
  groups := 0; empty_rounds := false; references := turn mod 4 = 0;
  let ways = alternatives 2 in
  for round = 1 to 3 do
    let text =
      concat (times (random.int 13) (fun () -> pick [|"a"; "a"; "a"; "b"; "b"; " "; "\n"|])) in
    found := !found + check (show_ways ways) ways text (random.int (string_length text + 1))
  done
done;;
(* Nine questions a turn, of which many must go each way. *)
print_string (if !found > 3 * count && !found < 8 * count then "agree" else "lopsided");;
