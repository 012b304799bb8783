(* Sorted lists of labels. *)

let sorted fields = sort.sort (fun (a, _) (b, _) -> le_string a b) fields;;

let parts fields rest = map snd fields @ (match rest with Some t -> [t] | None -> []);;

let rec union left right =
  match left, right with
    [], _ -> right
  | _, [] -> left
  | a :: after_a, b :: after_b ->
      let order = compare_strings a b in
      if order = 0 then a :: union after_a after_b
      else if order < 0 then a :: union after_a right
      else b :: union left after_b;;

let compare_fields left right =
  let rec walk shared only_left only_right left right =
    match left, right with
      (a, x) :: after_a, (b, y) :: after_b ->
        let order = compare_strings a b in
        if order = 0 then walk ((a, (x, y)) :: shared) only_left only_right after_a after_b
        else if order < 0 then walk shared ((a, x) :: only_left) only_right after_a right
        else walk shared only_left ((b, y) :: only_right) left after_b
    | _ ->
        {shared = rev shared; only_left = rev only_left @ left;
         only_right = rev only_right @ right} in
  walk [] [] [] left right;;

let among labels fields =
  map fst (compare_fields (map (fun label -> (label, ())) labels) fields).shared;;

(* FNV-1a, in 32 bits. *)
let number label =
  let hash = ref 2166136261 in
  for i = 0 to string_length label - 1 do
    hash := ((!hash lxor int_of_char label.[i]) * 16777619) land 0xFFFFFFFF
  done;
  !hash;;
