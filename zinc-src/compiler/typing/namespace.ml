(* The names that one module defines. The list of items is the truth; the tables index it. *)

#open "types";;

let announce space declaration =
  table.set space.type_names declaration.path.base declaration;
  table.set space.declarations declaration.path declaration;;

let add_constructors space = do_list (fun c -> table.set space.constructors c.constructor_name c);;

let add_type space declaration =
  announce space declaration;
  match declaration.definition with
    Abstract | Abbreviation _ -> ()
  | Variant cases -> add_constructors space cases
  | Extensible cases -> add_constructors space cases
  | Record fields -> do_list (fun l -> table.set space.labels l.label_name l) fields;;

let add space item =
  space.items <- item :: space.items;
  match item with
    Value global -> table.set space.values global.global_name global
  | Types group -> do_list (add_type space) group
  | Extension cases -> add_constructors space cases;;

let of_items items =
  let space =
    {values = table.new 0; constructors = table.new 0; labels = table.new 0;
     type_names = table.new 0; declarations = table.new 0; items = []} in
  do_list (add space) items;
  space;;

let restore space items =
  let earlier = of_items (rev items) in
  space.values <- earlier.values;
  space.constructors <- earlier.constructors;
  space.labels <- earlier.labels;
  space.type_names <- earlier.type_names;
  space.declarations <- earlier.declarations;
  space.items <- items;;

let visible_items space =
  let keep later item =
    match item with
      Value global when table.find space.values global.global_name != global -> later
    | _ -> item :: later in
  it_list keep [] space.items;;
