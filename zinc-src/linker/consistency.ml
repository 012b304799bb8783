(* The checks of the linker, and the wording of its errors. *)

#open "objfile";;

let quoted = strings.quote;;

let refuse message advice =
  diagnostic.fail (diagnostic.plain_error message |> diagnostic.help advice);;

let by_name objects =
  let units = table.new 64 in
  let add unit =
    if table.mem units unit.unit_name then
      refuse ("module " ^ quoted unit.unit_name ^ " is linked twice")
        "give each object once, and no two modules the same name";
    table.set units unit.unit_name unit in
  do_list add objects;
  units;;

let check_order units objects mutual =
  let earlier = table.new 64 in
  let refuse_use user name =
    let uses = "module " ^ quoted user ^ " uses module " ^ quoted name in
    if table.mem units name then
      refuse (uses ^ ", which is linked after it") ("put " ^ quoted name ^ " before " ^ quoted user)
    else refuse (uses ^ ", which is not linked") ("add its object, before " ^ quoted user) in
  let check_unit unit =
    let check_use name = if not table.mem earlier name then refuse_use unit.unit_name name in
    do_list check_use unit.uses;
    table.set earlier unit.unit_name () in
  do_list check_unit objects;
  do_list (fun unit -> table.set earlier unit.unit_name ()) mutual;
  do_list check_unit mutual;;

(* An interface with no object of its own has no say, but those who import it must agree. *)
let check_interfaces units objects =
  let first_seen = table.new 16 in
  let check_import user (name, digest) =
    match table.find_opt units name with
      Some provider ->
        if provider.interface_digest <> digest then
          refuse
            ("module " ^ quoted user ^ " was compiled against another version of the interface of "
             ^ "module " ^ quoted name)
            ("compile " ^ quoted name ^ " again, then " ^ quoted user)
    | None ->
        let (other, expected) = table.find_or_add first_seen name (fun () -> (user, digest)) in
        if expected <> digest then
          refuse
            ("modules " ^ quoted other ^ " and " ^ quoted user
             ^ " were compiled against different versions of the interface " ^ quoted name)
            "compile both again" in
  do_list (fun unit -> do_list (check_import unit.unit_name) unit.imports) objects;;

let check objects mutual =
  let units = by_name (objects @ mutual) in
  check_interfaces units (objects @ mutual);
  check_order units objects mutual;;

let undefined user {lambda.owner = owner; lambda.symbol = symbol} =
  refuse
    ("module " ^ quoted user ^ " uses " ^ quoted symbol ^ ", which module " ^ quoted owner
     ^ " does not define")
    ("compile " ^ quoted owner ^ " again, then " ^ quoted user);;

let most_globals = 1 lsl 24;;

let check_global_count count =
  if count > most_globals then
    refuse
      ("the program has " ^ string_of_int count ^ " globals, and the limit is "
       ^ string_of_int most_globals)
      "keep the data in vectors";;
