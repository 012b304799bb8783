(* A set is the ascending list of the symbols at which membership changes: ['a'-'c'] is
   [97; 100]. *)

type t == int list;;

let empty = [];;

let range low high = if low > high then [] else [low; high + 1];;

let single symbol = range symbol symbol;;

let all_bytes = range 0 255;;

let eof = 256;;

let is_empty = function [] -> true | _ -> false;;

let key (members : t) = members;;

(* The symbols for which [keep] holds, given whether each set has them. *)
let combine keep a b =
  let rec sweep inside in_a in_b a b =
    match a, b with
    | [], [] -> []
    | x :: more_a, [] -> cross x inside (not in_a) in_b more_a b
    | [], y :: more_b -> cross y inside in_a (not in_b) a more_b
    | x :: more_a, y :: more_b ->
        if x == y then cross x inside (not in_a) (not in_b) more_a more_b
        else if lt_int x y then cross x inside (not in_a) in_b more_a b
        else cross y inside in_a (not in_b) a more_b
  and cross bound inside in_a in_b a b =
    if keep in_a in_b == inside then sweep inside in_a in_b a b
    else bound :: sweep (not inside) in_a in_b a b in
  sweep false false false a b;;

let union a b = if is_empty a then b else combine (fun x y -> x || y) a b;;

let inter a b = combine (fun x y -> x && y) a b;;

let diff a b = combine (fun x y -> x && not y) a b;;

let of_ranges ranges =
  let rec join = function
    | (low, high) :: (next, last) :: rest when next <= high + 1 ->
        join ((low, max high last) :: rest)
    | (low, high) :: rest -> range low high @ join rest
    | [] -> [] in
  join (sort.sort (fun (a, _) (b, _) -> le_int a b) ranges);;

let rec mem symbol = function
  | low :: past :: rest -> le_int low symbol && (lt_int symbol past || mem symbol rest)
  | _ -> false;;

let rec ranges = function
  | low :: past :: rest -> (low, past - 1) :: ranges rest
  | _ -> [];;

let rec merge_bounds a b =
  match a, b with
  | [], _ -> b
  | _, [] -> a
  | x :: more_a, y :: more_b ->
      if x == y then x :: merge_bounds more_a more_b
      else if lt_int x y then x :: merge_bounds more_a b
      else y :: merge_bounds a more_b;;

(* Between two neighbouring bounds of any of the sets, all symbols are alike. A class is the union
   of such pieces that have the same owners. *)
let classes sets =
  let cuts = vect_of_list (it_list merge_bounds [] (list_of_vect sets)) in
  let owners = make_vect (vect_length cuts) [] in
  let rec claim owner piece inside = function
    | [] -> ()
    | bound :: rest as bounds ->
        if cuts.(piece) == bound then claim owner piece (not inside) rest
        else begin
          if inside then owners.(piece) <- owner :: owners.(piece);
          claim owner (piece + 1) inside bounds
        end in
  for owner = vect_length sets - 1 downto 0 do claim owner 0 false sets.(owner) done;
  let pieces = ref [] in
  for piece = vect_length cuts - 2 downto 0 do
    if owners.(piece) != [] then pieces := piece :: !pieces
  done;
  let join piece = function
    | low :: rest when low == cuts.(piece + 1) -> cuts.(piece) :: rest
    | rest -> cuts.(piece) :: cuts.(piece + 1) :: rest in
  int_lists.group (fun piece -> owners.(piece)) !pieces
  |> map (fun alike -> (list_it join alike [], owners.(hd alike)));;
