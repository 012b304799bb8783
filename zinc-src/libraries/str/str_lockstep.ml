#open "str_automaton";;

(* Each with its step, the start of its match, and its marks. The preferred come first. *)
type threads = Nobody | Thread of int * int * int vect * threads;;

type sweep =
  {automaton : t;
   text : string;
   seen : int vect;                 (* for each step, the position at which it was last reached *)
   mutable at : int;
   mutable best : found option;
   (* Only a thread that started between these two can still improve on [best]. *)
   mutable lowest : int;
   mutable highest : int;
   prefers_later : bool};;

let rec reverse_onto onto = function
  | Nobody -> onto
  | Thread (index, start, marks, rest) -> reverse_onto (Thread (index, start, marks, onto)) rest;;

let accept s start marks =
  s.best <- Some {start = start; stop = s.at; marks = marks};
  if s.prefers_later then s.lowest <- start else s.highest <- start;;

(* Takes each thread as far as its next byte. Those that survive [byte] gather in [moved], last
   first. Of two that reach one step only the first goes on, since they have the same future. *)
let rec advance s byte moved = function
  | Nobody -> moved
  | Thread (index, start, marks, rest) ->
      if start < s.lowest || start > s.highest then advance s byte moved rest
      else follow s byte moved rest index start marks

and follow s byte moved rest index start marks =
  if s.seen.(index) = s.at then advance s byte moved rest
  else begin
    s.seen.(index) <- s.at;
    let has set = byte >= 0 && set.[byte] != '\000'
    and moved_to next = Thread (next, start, marks, moved) in
    match s.automaton.steps.(index) with
    | Byte (c, next) -> advance s byte (if byte = int_of_char c then moved_to next else moved) rest
    | Set (members, next) -> advance s byte (if has members then moved_to next else moved) rest
    | Run run ->
        follow s byte (if has run.members then moved_to index else moved) rest run.after start marks
    | Fork (a, b) -> follow s byte moved (Thread (b, start, marks, rest)) a start marks
    | Anchor (anchor, next) when holds anchor s.text s.at ->
        follow s byte moved rest next start marks
    | Open (group, next) -> follow s byte moved rest next start (opened marks group s.at)
    | Close (group, next) -> follow s byte moved rest next start (closed marks group s.at)
    | Accept -> accept s start marks; advance s byte moved rest
    | Anchor _ | Reference _ | Jump _ -> advance s byte moved rest
  end;;

let rec sweep_on s moved =
  let a = s.automaton in
  if moved == Nobody && s.at < s.highest then s.at <- span s.text s.at a.cannot_start;
  let with_new rest = if s.at <= s.highest then Thread (a.entry, s.at, a.unset, rest) else rest in
  let threads =
    if s.prefers_later then with_new (reverse_onto Nobody moved)
    else reverse_onto (with_new Nobody) moved in
  if s.at = string_length s.text then (let _ = advance s (-1) Nobody threads in ())
  else if threads != Nobody then begin
    let moved = advance s (int_of_char s.text.[s.at]) Nobody threads in
    s.at <- s.at + 1;
    sweep_on s moved
  end;;

(* Among the matches that start from [lowest] to [highest]. *)
let sweep automaton text lowest highest prefers_later =
  let s =
    {automaton = automaton; text = text; seen = make_vect (vect_length automaton.steps) (-1);
     at = lowest; best = None; lowest = lowest; highest = highest; prefers_later = prefers_later} in
  sweep_on s Nobody;
  s;;

(* Each stretch of starts is twice as long as all that the last sweep read, so the sum is linear. *)
let rec backward automaton text highest width =
  let lowest = max 0 (highest - width) in
  let s = sweep automaton text lowest highest true in
  match s.best with
  | None when lowest > 0 -> backward automaton text (lowest - 1) (2 * (s.at - lowest))
  | best -> best;;

let search automaton text start = function
  | Here -> (sweep automaton text start start false).best
  | Forward -> (sweep automaton text start (string_length text) false).best
  | Backward -> backward automaton text start 8;;
