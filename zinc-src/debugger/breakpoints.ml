(* A line may have several stops. Its breakpoint fires at the first that a frame comes to, and again
   in each round of a loop. A function has a first stop in each case, and a guard that fails leads
   from one to another. *)

#open "debug_info";;

type breakpoint =
  {number : int;
   place : source_places.t;
   condition : condition option;
   stops : (int, evaluation.t option) table.t;
   mutable hits : int};;

type t =
  {info : debug_info.t;
   mutable all : breakpoint list;
   mutable last_number : int;
   mutable sites_seen : int};;

let new info = {info = info; all = []; last_number = 0; sites_seen = table.length info.sites};;

(* Gives the objections to the condition, each with the number of locals where it was raised. *)
let add_stops info b stops =
  stops |> lists.filter_map (fun number ->
    try
      table.set b.stops number
        (match b.condition with Some c -> Some (c.compile (site info number)) | None -> None);
      None
    with diagnostic.Error problem ->
      Some (list_length (lists.flatten (site info number).blocks), problem));;

(* A function is said to be where its definition begins. *)
let located info b =
  let sites = map (site info) (table.keys b.stops) and lines = table.new 1 in
  let (names, line_of) =
    match b.place with
      source_places.Line _ -> ([(hd sites).routine.routine_name], fun site -> site.line)
    | source_places.Function names ->
        (names, function {routine = {defined_at = Some line}} -> line | site -> site.line) in
  do_list (fun site -> table.set lines (show_line (line_of site)) ()) sites;
  lists.join ", " names ^ " at " ^ lists.join ", " (table.keys lines);;

let add t word place condition =
  let number = t.last_number + 1 in
  let b = {number = number; place = place; condition = condition; stops = table.new 4; hits = 0} in
  let objections = add_stops t.info b (source_places.stops t.info place) in
  if table.length b.stops = 0 then
    (match sort.sort (fun (a, _) (b, _) -> a >= b) objections with
       (_, first) :: _ -> diagnostic.fail first
     | [] -> command_text.refuse word "there is no code at or after this line");
  t.last_number <- number;
  t.all <- t.all @ [b];
  print_endline (concat ["Breakpoint "; string_of_int number; " set in "; located t.info b; "."]);;

let delete t word =
  let number = command_text.number word in
  match partition (fun b -> b.number = number) t.all with
    [], _ -> command_text.refuse word "there is no breakpoint with this number"
  | _, others -> t.all <- others;;

let delete_all t = t.all <- [];;

let print t =
  if t.all == [] then print_endline "No breakpoints.";
  t.all |> do_list (fun b ->
    let condition = match b.condition with Some c -> " if " ^ c.written | None -> "" in
    let hits = ", hit " ^ strings.counted b.hits "time" in
    print_endline (concat [string_of_int b.number; "\t"; located t.info b; condition; hits]));;

let arm t state =
  let count = table.length t.info.sites in
  let armed = make_vect count false and is_new number = number >= t.sites_seen in
  t.all |> do_list (fun b ->
    if count > t.sites_seen then
      (let _ = add_stops t.info b (find_all is_new (source_places.stops t.info b.place)) in ());
    table.iter (fun number _ -> armed.(number) <- true) b.stops);
  t.sites_seen <- count;
  state.debug_probe.armed <- armed;;

let reached t holds frame previous =
  let number = frame.debug_probe.site in
  let is_loop = (site t.info number).role == Loop_head in
  let is_due b =
    match b.place with
      source_places.Function _ ->
        previous < 0 || not is_loop && not mem b.number frame.debug_probe.fired
    | source_places.Line _ -> is_loop || not table.mem b.stops previous in
  let fires b =
    match table.find_opt b.stops number with
      Some None -> is_due b
    | Some (Some condition) -> is_due b && holds condition
    | None -> false in
  match find_all fires t.all with
    [] -> None
  | fired ->
      do_list (fun b -> b.hits <- b.hits + 1) fired;
      frame.debug_probe.fired <- union (map (fun b -> b.number) fired) frame.debug_probe.fired;
      Some (hd fired).number;;
