(* The order of linking, by two depth-first walks. The first follows every mention, and may go round
   in circles; the order in which it finishes modules is a preference. The second follows only uses
   of values, which must have no cycle, except among mutual units. *)

#open "store";;
#open "objfile";;

type node =
  {compiled : store.implementation;
   (* Another module by its unit name. It fails if that is required and missing. *)
   neighbour : bool -> string -> node option;
   place_of : string -> location.t option};;

let name node = node.compiled.code.unit_name;;

(* Inlining removes uses and adds others, but must not change what is linked, or in which order. *)
let used node =
  lists.filter_map (node.neighbour true) (node.compiled.needs @ node.compiled.code.uses);;

let preferred roots =
  let seen = table.new 64 and finished = ref [] in
  let rec visit node =
    if not (table.mem seen (name node)) then begin
      table.set seen (name node) ();
      do_list (fun other -> match node.neighbour false other with Some n -> visit n | None -> ())
        node.compiled.mentioned;
      do_list visit (used node);
      finished := node :: !finished
    end in
  do_list visit roots;
  rev !finished;;

(* [users] leads from the latest user of [node] back to [node] itself. *)
let refuse_cycle node users =
  let rec steps next later = function
      [] -> later
    | user :: earlier ->
        let all = {refusal.user = name user; refusal.place = user.place_of (name next)} :: later in
        if name user = name node then all else steps user all earlier in
  refusal.cycle (steps node [] users);;

let check_inlining objects =
  let versions = table.new 64 in
  do_list (fun compiled -> table.set versions compiled.code.unit_name compiled.version) objects;
  objects |> do_list (fun user ->
    user.inlined |> do_list (fun (name, version) ->
      if table.find_opt versions name <> Some version then
        refusal.stale_inlining user.code.unit_name name));;

type mark = Open | Placed;;

let arrange is_mutual roots =
  let marks = table.new 64 and placed = ref [] in
  let rec place users node =
    match table.find_opt marks (name node) with
      Some Placed -> ()
    | Some Open -> if not is_mutual (name node) then refuse_cycle node users
    | None ->
        table.set marks (name node) Open;
        do_list (place (node :: users)) (used node);
        table.set marks (name node) Placed;
        placed := node.compiled :: !placed in
  do_list (place []) (preferred roots);
  check_inlining (rev !placed);
  map (fun compiled -> compiled.code) (rev !placed);;

let rec of_unit session m =
  let neighbour required other_name =
    match unit_lookup.resolve session m other_name with
      None -> if required then refusal.unknown_module other_name (units.unit_name m) else None
    | Some other ->
        match of_unit session other with
          None when required ->
            refusal.no_implementation (search.interface_file (units.found_at other))
              (units.unit_name m)
        | answer -> answer in
  match on_demand.implementation session m with
    Some compiled -> Some {compiled = compiled; neighbour = neighbour; place_of = units.mention m}
  | None -> None;;

let with_mutual session is_mutual main =
  arrange is_mutual (lists.filter_map (of_unit session) [main]);;

let of_main session main = with_mutual session (fun _ -> false) main;;

let of_objects session find_other objects =
  let given = table.new 64 in
  let rec of_object compiled =
    let neighbour required other_name =
      let answer =
        match (table.find_opt given other_name, unit_lookup.in_library session other_name) with
          (None, Some m) -> of_unit session m
        | (None, None) ->
            (match find_other other_name with Some other -> Some (of_object other) | None -> None)
        | (answer, _) -> answer in
      match answer with
        None when required -> refusal.not_linked other_name compiled.code.unit_name
      | _ -> answer in
    let node = {compiled = compiled; neighbour = neighbour; place_of = (fun _ -> None)} in
    if table.mem given (name node) then refusal.given_twice (name node);
    table.set given (name node) node;
    node in
  arrange (fun _ -> false) (lists.map_in_order of_object objects);;
