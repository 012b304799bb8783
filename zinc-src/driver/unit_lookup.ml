(* From names to the modules of a session. *)

#open "search";;
#open "units";;

(* Files come and go while a toplevel runs. *)
let memo session = if session.apart then file_memo.new () else session.known_files;;

let path session first =
  {folders = first @ session.added @ session.settings.includes;
   library = session.settings.library_folder; source_kinds = session.settings.kinds;
   memo = memo session};;

let has_source found = found.interface <> None || found.implementation <> None;;

let numbered_name session found =
  let rec numbered n =
    let name = string_of_int n ^ "/" ^ found.module_name in
    if table.mem session.by_name name then numbered (n + 1) else name in
  numbered 2;;

(* Sources in different folders may each have a module of one name beside them. Compiled files know
   each other by bare names, so among them a name must have one meaning. *)
let fresh_name session found =
  if found.in_library then "std/" ^ found.module_name else
  match table.find_opt session.by_name found.module_name with
    None -> found.module_name
  | Some first
    when session.settings.separately || not has_source found
         || not (has_source first.found || session.apart) ->
      refusal.same_name (search.place first.found) (search.place found)
  | Some _ -> numbered_name session found;;

(* A module in another language shares nothing with the other files of its name. *)
let place_key session found =
  let canonical = file_memo.canonical (memo session) in
  match found.interface with
    Some file when source_kind.is_other_language session.settings.kinds file -> canonical file
  | _ ->
      let folder = if found.in_library then "std" else canonical found.folder in
      filename.concat folder found.module_name;;

let new_module session name given found =
  {name = name; found = provenance.settle (path session []) found; given = given;
   mentions = table.new 8; progress = Waiting; stage = Unread; observer = (fun _ -> ())};;

let register session given found =
  table.find_or_add session.by_place (place_key session found) (fun () ->
    let m = new_module session (fresh_name session found) given found in
    table.set session.by_name m.name m;
    m);;

let of_file session file = register session true (search.of_file (path session []) file);;

let of_text session name text =
  let file = "<" ^ name ^ ">" in
  table.set session.supplied file text;
  register session true
    {module_name = name; folder = "."; in_library = false; interface = None;
     implementation = Some file; rivals = []};;

let of_found session found = register session false found;;

let registered session = function
    Some found -> Some (of_found session found)
  | None -> None;;

let named session folders name =
  let look () = registered session (search.find (path session folders) name) in
  if session.apart then look () else table.find_or_add session.by_search (folders, name) look;;

let is_standard name = filename.dirname name = "std";;

let in_library session name =
  if not (is_standard name) then None else
  match table.find_opt session.by_name name with
    None -> registered session (search.find_in_library (path session []) (filename.basename name))
  | known -> known;;

(* A program called queue.ml can still reach the library's [queue]. *)
let mentioned session user directories name =
  match (user.found.in_library, name = user.found.module_name) with
    (true, true) -> None
  | (true, false) | (false, true) -> in_library session ("std/" ^ name)
  | (false, false) -> named session (user.found.folder :: directories) name;;

let known session name =
  if is_standard name then in_library session name else table.find_opt session.by_name name;;

let resolve session user name =
  if is_standard name then in_library session name else
  match table.find_opt session.by_name name with
    None -> mentioned session user [] name
  | known -> known;;
