(* The hidden definitions that values depend on. *)

#open "types";;
#open "namespace";;

let full_name path = concat [path.owner; "."; path.base; "/"; string_of_int path.stamp];;

(* Printing an item meets each type that it names, which is then printed too. *)
let digest_of own item =
  let seen = table.new 8 and texts = ref [] in
  let rec add shown = let text = item_printer.show name shown in texts := text :: !texts
  and name path =
    (match table.find_opt own.declarations path with
       Some declaration when not (table.mem seen path) ->
         table.set seen path ();
         add (Types [declaration])
     | _ -> ());
    full_name path in
  add item;
  host.digest (concat !texts);;

let of_module interface defined =
  let own = namespace.of_items (rev defined) in
  let abstract_type (path, declared) =
    match declared.definition, table.find_opt own.declarations path with
      Abstract, Some actual -> Some ("type " ^ full_name path, digest_of own (Types [actual]))
    | Abstract, None -> Some ("type " ^ full_name path, "")
    | _ -> None
  and private_case c =
    match c.representation with
      Symbolic path -> Some (full_name path, digest_of own (Extension [c]))
    | Numbered _ -> None in
  lists.filter_map abstract_type (table.to_list (signature.contents interface).declarations)
  @ flat_map (function Extension cases -> lists.filter_map private_case cases | _ -> []) defined;;

let agree first second =
  first |> for_all (fun (name, digest) ->
    match lists.assoc_opt name second with Some other -> other = digest | None -> true);;
