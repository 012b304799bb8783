(* Hash tables with chained buckets. A log of the entries gives traversals their order. *)

type ('key, 'data) entry =
  {key : 'key;
   hash : int;
   mutable binding : 'data option};;    (* [None] once removed; a lookup allocates nothing *)

type ('key, 'data) t =
  {mutable buckets : ('key, 'data) entry list vect;     (* a power of two of them *)
   mutable log : ('key, 'data) entry list;              (* newest first, removed ones included *)
   mutable logged : int;
   mutable size : int};;

let bucket_count keys =
  let rec at_least count = if count >= keys then count else at_least (2 * count) in
  at_least 8;;

let new keys = {buckets = make_vect (bucket_count keys) []; log = []; logged = 0; size = 0};;

let length table = table.size;;

let slot table hash = hash land (vect_length table.buckets - 1);;

(* The part of a bucket that starts with the key's entry. *)
let rec search (code : int) wanted bucket =
  match bucket with
    [] -> []
  | entry :: rest ->
      if entry.hash == code && entry.key = wanted then bucket else search code wanted rest;;

let find_opt table key =
  let hash = hashtbl.hash key in
  match search hash key table.buckets.(slot table hash) with
    [] -> None
  | entry :: _ -> entry.binding;;

let rec first_binding select code wanted = function
    [] -> None
  | item :: later ->
      let table = select item in
      match search code wanted table.buckets.(slot table code) with
        [] -> first_binding select code wanted later
      | entry :: _ -> entry.binding;;

let find_first select key items = first_binding select (hashtbl.hash key) key items;;

let mem table key = match find_opt table key with None -> false | Some _ -> true;;

let find table key = match find_opt table key with None -> raise Not_found | Some data -> data;;

let link table entry =
  let index = slot table entry.hash in
  table.buckets.(index) <- entry :: table.buckets.(index);;

let is_bound entry = match entry.binding with None -> false | Some _ -> true;;

(* Forgets the removed entries, and leaves room for as many additions as there are keys. *)
let rebuild table =
  table.log <- find_all is_bound table.log;
  table.logged <- table.size;
  table.buckets <- make_vect (bucket_count (2 * table.size)) [];
  do_list (link table) table.log;;

let set table key data =
  let hash = hashtbl.hash key in
  match search hash key table.buckets.(slot table hash) with
    entry :: _ -> entry.binding <- Some data
  | [] ->
      if table.logged >= vect_length table.buckets then rebuild table;
      let entry = {key = key; hash = hash; binding = Some data} in
      link table entry;
      table.log <- entry :: table.log;
      table.logged <- table.logged + 1;
      table.size <- table.size + 1;;

let remove table key =
  let hash = hashtbl.hash key in
  let index = slot table hash in
  match search hash key table.buckets.(index) with
    [] -> ()
  | entry :: _ ->
      entry.binding <- None;
      table.buckets.(index) <- exceptq entry table.buckets.(index);
      table.size <- table.size - 1;;

let find_or_add table key make =
  match find_opt table key with
    Some data -> data
  | None -> let data = make () in set table key data; data;;

let to_list table =
  let add newer entry =
    match entry.binding with None -> newer | Some data -> (entry.key, data) :: newer in
  it_list add [] table.log;;

let keys table = map fst (to_list table);;

let iter f table = do_list (fun (key, data) -> f key data) (to_list table);;
