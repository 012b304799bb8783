#open "declarations";;

(* 0 for a name that is unknown. *)
value built_in_arity : string -> int = 1 "primitive_arity";;

type fault =
    Missing
  | Other_arity of int                  (* the right one *)
  | Built_in;;

(* A primitive, as the program knows it. *)
type finding = {primitive : string; declared : int; fault : fault};;

let not_built_in linked =
  image.primitives_of linked |> map fst |> find_all (fun name -> built_in_arity name == 0);;

(* Finding faults *)

let check own (name, arity) =
  let found fault = Some {primitive = name; declared = arity; fault = fault} in
  match (match lists.assoc_opt name own with Some n -> n | None -> built_in_arity name) with
    0 -> found Missing
  | actual when actual <> arity -> found (Other_arity actual)
  | _ -> None;;

let clash (name, arity) =
  if built_in_arity name == 0 then None
  else Some {primitive = name; declared = arity; fault = Built_in};;

(* A declaration that is not used binds nothing, so it may name what does not exist. But one of the
   program's own primitives is meant to agree. *)
let findings session own linked =
  let used = image.primitives_of linked in
  let unused d =
    let primitive = (d.name, d.arity) in
    if mem_assoc d.name own && not mem primitive used then Some primitive else None in
  let others = if own = [] then [] else lists.filter_map unused (in_sources session) in
  lists.filter_map clash own @ lists.filter_map (check own) (used @ others);;

(* Wording them *)

let headline finding =
  let name = "\"" ^ finding.primitive ^ "\"" in
  match finding.fault with
    Missing -> "there is no primitive " ^ name
  | Other_arity actual ->
      printf.sprintf "the primitive %s has arity %d, not %d" name actual finding.declared
  | Built_in -> "the runtime has a primitive " ^ name ^ " of its own";;

let with_advice own finding message =
  match finding.fault with
    Missing ->
      message
      |> diagnostic.suggest finding.primitive (map fst own)
      |> diagnostic.note
           ("a C++ file that is linked with the program can offer it: `ZINC_PRIMITIVE("
            ^ finding.primitive ^ ");`")
  | Other_arity _ when mem_assoc finding.primitive own ->
      message
      |> diagnostic.note "the arity is the number of the C++ function's parameters, or 1 for none"
  | Other_arity _ -> message
  | Built_in -> message |> diagnostic.help "give the C++ function another name";;

let place_of session finding =
  let matches d =
    d.name = finding.primitive && (finding.fault = Built_in || d.arity == finding.declared) in
  lists.find_opt matches (in_sources session @ beside_objects session);;

let error session own finding =
  with_advice own finding
    (match place_of session finding with
       Some d -> diagnostic.error d.at (headline finding)
     | None -> diagnostic.plain_error (headline finding));;

let require session own linked =
  let rec report = function
      [] -> ()
    | [last] -> diagnostic.fail last
    | first :: rest -> diagnostic.report first; report rest in
  report (map (error session own) (findings session own linked));;

let advise session linked =
  findings session [] linked |> do_list (fun finding ->
    match place_of session finding with
      Some d ->
        diagnostic.warning d.at (headline finding)
        |> diagnostic.note "the image runs only on a zincrun that has it"
        |> warning_log.add session.units.warnings
    | None -> ());;
