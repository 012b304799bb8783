(* Reads the Unicode tables. The numbers of a line are parsed only if it is asked for. *)

#open "mll_error";;

let first_line = "ZINC Unicode tables, format 1" and case_pairs = "*cases";;

(* For each name, the text of its numbers, and then those numbers. *)
type entry = {digits : string; mutable pairs : (int * int) list option};;

let loaded = ref (None : (string, entry) table.t option);;

let path () = host.installed "lib/zinc/unicode.tables";;

let unusable at why = fail at (No_unicode_tables (path (), why));;

(* The pieces of a text that [separator] ends. *)
let pieces separator text =
  let rec from first =
    let past = host_code.skip_while (fun c -> c != separator) text first in
    if past == string_length text then []
    else sub_string text first (past - first) :: from (past + 1) in
  from 0;;

let load at =
  let entries = table.new 512 in
  let add line =
    match pieces ':' (line ^ ":") with
    | [names; digits] ->
        let entry = {digits = digits; pairs = None} in
        do_list (fun name -> table.set entries name entry) (pieces ' ' (names ^ " "))
    | _ -> unusable at "is damaged" in
  if not (files.exists (path ())) then unusable at "is missing";
  (match pieces '\n' (files.read (path ())) with
   | first :: lines when first = first_line -> do_list add lines
   | _ -> unusable at "is in another format");
  if not (table.mem entries case_pairs) then unusable at "is cut short";
  loaded := Some entries;
  entries;;

let entries at = match !loaded with Some known -> known | None -> load at;;

let pairs_of at entry =
  let rec pair_up = function
    | [] -> []
    | first :: second :: rest -> (int_of_string first, int_of_string second) :: pair_up rest
    | [_] -> failwith "odd" in
  match entry.pairs with
  | Some known -> known
  | None ->
      let found =
        try pair_up (tl (pieces ' ' (entry.digits ^ " ")))
        with Failure _ -> unusable at "is damaged" in
      entry.pairs <- Some found;
      found;;

let named_class at = function
  | "Any" -> utf8_sets.scalars
  | "ASCII" -> utf8_sets.ascii
  | name ->
      match table.find_opt (entries at) name with
      | Some entry -> charset.inter utf8_sets.scalars (charset.of_ranges (pairs_of at entry))
      | None -> fail at (Unknown_class (name, "Any" :: "ASCII" :: table.keys (entries at)));;

(* Characters are cases of each other if they have one folding, which folds to itself. *)
let with_other_cases at points =
  let is_wide point = point > 127 in
  let pairs =
    pairs_of at (table.find (entries at) case_pairs)
    |> find_all (fun (point, folded) -> is_wide point == is_wide folded) in
  let spread from onto known =
    let add found pair =
      if charset.mem (from pair) known then (onto pair, onto pair) :: found else found in
    charset.union known (charset.of_ranges (it_list add [] pairs)) in
  points |> spread fst snd |> spread snd fst;;
