(* A hash table from lists of integers to their numbers. *)

type chain = Last | Entry of int * int list * int * chain;;  (* hash, key, number, the others *)

type t = {mutable buckets : chain vect; mutable size : int};;

let new () = {buckets = make_vect 8 Last; size = 0};;

let count table = table.size;;

let rec hash sum = function
  | [] -> sum lxor (sum lsr 32)
  | item :: rest -> hash ((sum + item + 1) * 0x2545F4914F6CDD1D) rest;;

let insert buckets code key number =
  let index = code land (vect_length buckets - 1) in
  buckets.(index) <- Entry (code, key, number, buckets.(index));;

let grow table =
  let buckets = make_vect (4 * vect_length table.buckets) Last in
  let rec move = function
    | Last -> ()
    | Entry (code, key, number, rest) -> insert buckets code key number; move rest in
  do_vect move table.buckets;
  table.buckets <- buckets;;

let rec search table code key = function
  | Entry (other_code, other, number, rest) ->
      if other_code == code && other = key then number else search table code key rest
  | Last ->
      if table.size > vect_length table.buckets then grow table;
      insert table.buckets code key table.size;
      table.size <- table.size + 1;
      table.size - 1;;

let number table key =
  let code = hash 0 key in
  search table code key table.buckets.(code land (vect_length table.buckets - 1));;

let group key = function
  | [] -> []
  | [item] -> [[item]]
  | items ->
      let table = new () in
      let numbered seen item = (number table (key item), item) :: seen in
      let last_first = it_list numbered [] items in
      let groups = make_vect table.size [] in
      do_list (fun (index, item) -> groups.(index) <- item :: groups.(index)) last_first;
      list_of_vect groups;;

let distinct key items = map hd (group key items);;
