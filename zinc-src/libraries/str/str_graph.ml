#open "str_automaton";;

type t = {mutable cells : step vect; mutable count : int; mutable loops_on_empty : bool};;

(* The step at [last] is a blank, to be filled with what follows the part. *)
type part = {first : int; last : int; may_be_empty : bool};;

let new () = {cells = make_vect 16 Accept; count = 0; loops_on_empty = false};;

let add graph step =
  if graph.count = vect_length graph.cells then graph.cells <- concat_vect graph.cells graph.cells;
  graph.cells.(graph.count) <- step;
  graph.count <- graph.count + 1;
  graph.count - 1;;

let blank graph = add graph Accept;;

let continue_with graph part step = graph.cells.(part.last) <- step;;

(* Parts *)

let empty graph = let last = blank graph in {first = last; last = last; may_be_empty = true};;

let single graph make =
  let last = blank graph in
  let step = make last in
  let may_be_empty = match step with Byte _ | Set _ -> false | _ -> true in
  {first = add graph step; last = last; may_be_empty = may_be_empty};;

let sequence graph a b =
  continue_with graph a (Jump b.first);
  {first = a.first; last = b.last; may_be_empty = a.may_be_empty && b.may_be_empty};;

let either graph a b =
  continue_with graph b (Jump a.last);
  {first = add graph (Fork (a.first, b.first));
   last = a.last;
   may_be_empty = a.may_be_empty || b.may_be_empty};;

let group graph number part =
  let last = blank graph in
  continue_with graph part (Close (number, last));
  {first = add graph (Open (number, part.first)); last = last; may_be_empty = part.may_be_empty};;

let optional graph part = either graph part (empty graph);;

(* A run of the part, if it is one step that takes one byte. *)
let as_run graph part =
  let run members =
    Some (single graph (fun next -> Run {members = members; stops = None; after = next})) in
  match graph.cells.(part.first) with
  | Byte (c, next) when next = part.last -> run (set_of (fun byte -> byte = int_of_char c))
  | Set (members, next) when next = part.last -> run members
  | _ -> None;;

let loop graph part =
  let last = blank graph in
  continue_with graph part (Fork (part.first, last));
  if part.may_be_empty then graph.loops_on_empty <- true;
  {first = part.first; last = last; may_be_empty = part.may_be_empty};;

let some graph part =
  match as_run graph part with Some run -> sequence graph part run | None -> loop graph part;;

let any graph part =
  match as_run graph part with Some run -> run | None -> optional graph (loop graph part);;

(* The whole *)

(* Each chain is shortened as it is followed, so that all of them together take linear time. *)
let past_jumps steps index =
  let rec find i = match steps.(i) with Jump next -> find next | _ -> i in
  let target = find index in
  let rec shorten i =
    match steps.(i) with Jump next -> steps.(i) <- Jump target; shorten next | _ -> () in
  shorten index;
  target;;

let redirect f = function
  | Byte (c, next) -> Byte (c, f next)
  | Set (members, next) -> Set (members, f next)
  | Run run -> Run {members = run.members; stops = run.stops; after = f run.after}
  | Fork (a, b) -> Fork (f a, f b)
  | Anchor (anchor, next) -> Anchor (anchor, f next)
  | Open (number, next) -> Open (number, f next)
  | Close (number, next) -> Close (number, f next)
  | Reference (number, next) -> Reference (number, f next)
  | Jump _ | Accept as step -> step;;

let every_byte = make_string 256 '\001';;

let has set byte = set.[byte] != '\000';;

(* What can happen from a step on, before any byte is taken, short of the end of the text. *)
type outlook =
  {takes : set;
   mutable then_to : int list;      (* the steps after that byte, if [is_plain] *)
   mutable is_plain : bool;
   mutable accepts : bool;
   mutable tests : bool};;

(* It gives up after [limit] steps. [seen] notes the origin from which each was last reached. *)
let look_from steps seen origin firsts limit =
  let outlook =
    {takes = make_string 256 '\000'; then_to = []; is_plain = true;
     accepts = false; tests = false} in
  let go_on next = outlook.then_to <- next :: outlook.then_to in
  let take set = for byte = 0 to 255 do if has set byte then outlook.takes.[byte] <- '\001' done in
  let rec visit left = function
    | [] -> ()
    | _ when left = 0 -> take every_byte
    | index :: rest when seen.(index) = origin -> visit left rest
    | index :: rest ->
        seen.(index) <- origin;
        visit (left - 1)
          (match steps.(index) with
           | Byte (c, next) -> outlook.takes.[int_of_char c] <- '\001'; go_on next; rest
           | Set (members, next) -> take members; go_on next; rest
           | Run run -> take run.members; go_on index; run.after :: rest
           | Fork (a, b) -> a :: b :: rest
           | Anchor (Line_end, _) ->
               outlook.takes.[int_of_char '\n'] <- '\001'; outlook.is_plain <- false; rest
           | Anchor (Text_end, _) -> rest
           | Anchor (_, next) -> outlook.tests <- true; next :: rest
           | Open (_, next) -> next :: rest
           | Close (_, next) -> next :: rest
           | Jump next -> next :: rest
           | Reference _ -> take every_byte; outlook.is_plain <- false; []
           | Accept -> outlook.accepts <- true; rest) in
  visit limit firsts;
  outlook;;

(* To accept after a shorter run gains nothing, unless an anchor refused the longer one. *)
let with_stops steps seen index run =
  let next = look_from steps seen index [run.after] 12 in
  let rec overlaps byte =
    byte < 256 && (has run.members byte && has next.takes byte || overlaps (byte + 1)) in
  let stops =
    if next.accepts && next.tests then Some every_byte
    else if overlaps 0 then Some next.takes
    else None in
  {members = run.members; stops = stops; after = run.after};;

let rec run_at steps index =
  match steps.(index) with
  | Open (_, next) -> run_at steps next
  | Run run -> Some run.members
  | Anchor (Line_start, _) -> Some (set_of (fun byte -> byte != int_of_char '\n'))
  | Set (members, next) ->
      (match steps.(next) with Run run when run.members = members -> Some members | _ -> None)
  | _ -> None;;

let finish graph whole folds_case =
  let raw = sub_vect graph.cells 0 graph.count in
  let steps = map_vect (redirect (past_jumps raw)) raw and entry = past_jumps raw whole.first in
  let seen = make_vect graph.count (-1) and groups = ref 0 and referenced = ref [] in
  for index = 0 to graph.count - 1 do
    match steps.(index) with
    | Run run -> steps.(index) <- Run (with_stops steps seen index run)
    | Open (number, _) -> groups := max !groups number
    | Reference (number, _) -> referenced := union [number] !referenced
    | _ -> ()
  done;
  let at_entry = look_from steps seen graph.count [entry] max_int in
  let second = look_from steps seen (graph.count + 1) at_entry.then_to max_int in
  let any_second = at_entry.accepts || second.accepts || not at_entry.is_plain in
  {steps = steps;
   entry = entry;
   unset = make_vect (3 * !groups) (-1);
   referenced = !referenced;
   folds_case = folds_case;
   has_empty_loop = graph.loops_on_empty;
   cannot_start = set_of (fun byte -> not (at_entry.accepts || has at_entry.takes byte));
   cannot_be_second = set_of (fun byte -> not (any_second || has second.takes byte));
   leading_run = if !referenced = [] then run_at steps entry else None};;
