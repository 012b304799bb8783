(* Deals rows into one bucket for each range of codes. The work is that of the result, not that of
   rows times buckets: a row visits only the buckets that it enters, and a bucket closes when it
   receives a row that cannot fail. An or-pattern shrinks in place, so a case is never two rows. *)

#open "match_demands";;

type bucket =
  {start : int;                         (* it ends where the next starts *)
   mutable named : bool;                (* some test covers it *)
   mutable closed : bool;
   mutable dealt : row list;            (* last first *)
   mutable offers : demand list list};; (* from the row being dealt *)

(* A row as one position sees it. The [concerned] demand, if there is one, is about that position;
   each of the [ways] to meet it is a test there, or none, and what must hold besides. *)
type view =
  {row : row;
   before : demand list;                (* last first *)
   concerned : demand list;
   ways : (test option * demand list) list;
   after : demand list};;

let rec rev_append reversed rest =
  match reversed with [] -> rest | first :: others -> rev_append others (first :: rest);;

let view spend here row =
  let rec concerns demand =
    spend 1;
    match demand with
      Test t -> t.tested == here
    | Choice (_, alternatives) -> exists (exists concerns) alternatives in
  let rec search all before = function
      [] -> {row = row; before = []; concerned = []; ways = [(None, all)]; after = []}
    | demand :: after ->
        if concerns demand then
          {row = row; before = before; concerned = [demand]; ways = ways demand; after = after}
        else search all (demand :: before) after
  and ways = function
      Test t -> [(Some t, t.within)]
    | Choice (_, alternatives) -> flat_map ways_through alternatives
  and ways_through demands =
    let v = search demands [] demands in
    map (fun (t, left) -> (t, rev_append v.before (left @ v.after))) v.ways in
  search row.demands [] row.demands;;

let new_bucket start = {start = start; named = false; closed = false; dealt = []; offers = []};;

(* Cuts the codes wherever a test's range begins or ends. *)
let make_buckets views =
  let add_cuts cuts = function
      (Some t, _) -> if t.most = max_int then t.least :: cuts else t.least :: t.most + 1 :: cuts
    | (None, _) -> cuts in
  let add_bucket buckets cut =
    match buckets with
      next :: _ when next.start = cut -> buckets
    | _ -> new_bucket cut :: buckets in
  it_list (fun cuts v -> it_list add_cuts cuts v.ways) [] views
  |> sort.sort ge_int |> it_list add_bucket [] |> vect_of_list;;

let each_covered visit buckets t =
  let rec find low high =
    let middle = (low + high) / 2 in
    if low = high then low
    else if buckets.(middle).start < t.least then find (middle + 1) high
    else find low middle in
  let rec from i =
    if i < vect_length buckets && buckets.(i).start <= t.most then begin
      visit buckets.(i);
      from (i + 1)
    end in
  from (find 0 (vect_length buckets - 1));;

(* Turns the offers that a bucket has had from one row into a row. *)
let settle spend v bucket =
  let left = any_of (rev bucket.offers) in
  bucket.offers <- [];
  let row =
    if v.concerned == [] then v.row
    else begin
      spend (list_length v.before + list_length left);
      {case = v.row.case; guarded = v.row.guarded;
       digest = v.row.digest - hash v.concerned + hash left;
       demands = rev_append v.before (left @ v.after)}
    end in
  bucket.dealt <- row :: bucket.dealt;
  if row.demands == [] && not row.guarded then bucket.closed <- true;;

let split spend here rows =
  let views = map (view spend here) rows in
  let buckets = make_buckets views and others = new_bucket 0 in
  let name = function
      (Some t, _) -> each_covered (fun b -> b.named <- true) buckets t
    | (None, _) -> () in
  do_list (fun v -> do_list name v.ways) views;
  let still_open = ref (others :: find_all (fun b -> b.named) (list_of_vect buckets))
  and entered = ref [] in
  let offer left bucket =
    spend 1;
    if not bucket.closed then begin
      if bucket.offers == [] then entered := bucket :: !entered;
      bucket.offers <- left :: bucket.offers
    end in
  let follow = function
      (Some t, left) -> each_covered (offer left) buckets t
    | (None, left) ->
        still_open := find_all (fun b -> not b.closed) !still_open;
        do_list (offer left) !still_open in
  do_list (fun v -> entered := []; do_list follow v.ways; do_list (settle spend v) !entered) views;
  let rec outcomes i highest later =
    if i < 0 then later
    else
      let b = buckets.(i) in
      outcomes (i - 1) (b.start - 1)
        (if b.named then {lowest = b.start; highest = highest; remaining = rev b.dealt} :: later
         else later) in
  (outcomes (vect_length buckets - 1) max_int [], rev others.dealt);;
