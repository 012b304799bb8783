(* Chained hashing. The number of buckets is a power of two, and doubles when the bindings
   outnumber them. Programs store tables with [output_value], so neither this layout nor [hash]
   may change. *)

(* The newest binding comes first. *)
type ('a, 'b) bucket = Empty | Binding of 'a * 'b * ('a, 'b) bucket;;

type ('a, 'b) t = {mutable buckets : ('a, 'b) bucket vect; mutable count : int; first_size : int};;

(* A wild guess should not cost more than growing would. *)
let largest_first_size = 0x100000;;

let rec size_for guess size =
  if size >= guess || size = largest_first_size then size else size_for guess (2 * size);;

let new guess =
  if guess < 1 then invalid_arg "hashtbl__new";
  let size = size_for guess 4 in
  {buckets = make_vect size Empty; count = 0; first_size = size};;

let clear table =
  if table.count > 0 then begin
    table.buckets <- make_vect table.first_size Empty;
    table.count <- 0
  end;;

(* Oldest first, so that the bindings of a key keep their order. *)
let rec spread larger bucket =
  match bucket with
  | Empty -> ()
  | Binding (key, data, older) ->
      spread larger older;
      let i = hash key land (vect_length larger - 1) in
      larger.(i) <- Binding (key, data, larger.(i));;

let grow table =
  let old = table.buckets in
  let larger = make_vect (2 * vect_length old) Empty in
  for i = 0 to vect_length old - 1 do spread larger old.(i) done;
  table.buckets <- larger;;

let add table key data =
  let all = table.buckets in
  let i = hash key land (vect_length all - 1) in
  all.(i) <- Binding (key, data, all.(i));
  table.count <- table.count + 1;
  if table.count > vect_length all then grow table;;

let rec newest key bucket =
  match bucket with
  | Empty -> raise Not_found
  | Binding (k, data, older) -> if key = k then data else newest key older;;

let find table key =
  let all = table.buckets in
  newest key all.(hash key land (vect_length all - 1));;

let rec every key bucket =
  match bucket with
  | Empty -> []
  | Binding (k, data, older) -> if key = k then data :: every key older else every key older;;

let find_all table key =
  let all = table.buckets in
  every key all.(hash key land (vect_length all - 1));;

let rec without table key bucket =
  match bucket with
  | Empty -> Empty
  | Binding (k, data, older) ->
      if key = k then begin table.count <- table.count - 1; older end
      else Binding (k, data, without table key older);;

let remove table key =
  let all = table.buckets in
  let i = hash key land (vect_length all - 1) in
  all.(i) <- without table key all.(i);;

let rec newest_first (f : 'a -> 'b -> unit) bucket =
  match bucket with
  | Empty -> ()
  | Binding (key, data, older) -> f key data; newest_first f older;;

let do_table f table =
  let all = table.buckets in
  for i = 0 to vect_length all - 1 do newest_first f all.(i) done;;

let rec oldest_first f bucket =
  match bucket with
  | Empty -> ()
  | Binding (key, data, older) -> oldest_first f older; f key data;;

let do_table_rev f table =
  let all = table.buckets in
  for i = 0 to vect_length all - 1 do oldest_first f all.(i) done;;
