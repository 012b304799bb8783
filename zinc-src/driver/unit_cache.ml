(* Compiled files in place of a compilation. *)

#open "search";;
#open "store";;
#open "units";;

let compiled_file session m suffix = search.compiled (unit_lookup.path session []) m.found suffix;;

(* Whether an interface that [m] was compiled against has changed since. *)
let has_changed digest_of session m if_missing (name, digest) =
  match unit_lookup.resolve session m name with
    Some other -> digest_of other <> digest
  | None -> if_missing;;

(* Without a source *)

let load decode session file = decode session.settings.compiler file (units.read session file);;

let check_name m file holds =
  if holds <> m.name then refusal.unusable file (refusal.Other_module holds);;

let check_stamps digest_of session m file stamps =
  match lists.find_opt (has_changed digest_of session m false) stamps with
    Some (name, _) -> refusal.unusable file (refusal.Outdated_by name)
  | None -> ();;

let check_object digest_of session m file {code = code} =
  check_stamps digest_of session m file
    ((m.name, code.objfile.interface_digest) :: code.objfile.imports);;

(* The library's files were made together. *)
let load_interface digest_of session m =
  let file = search.interface_file m.found in
  let compiled = load store.decode_interface session file in
  check_name m file (signature.unit_name compiled.exported);
  if not m.found.in_library then check_stamps digest_of session m file compiled.assumed;
  compiled;;

let load_implementation session m =
  match compiled_file session m ".zo" with
    None -> None
  | Some file ->
      let compiled = load store.decode_implementation session file in
      check_name m file compiled.code.objfile.unit_name;
      Some compiled;;

(* Beside a source *)

let sound decode session file =
  try Some (decode session.settings.compiler file (files.read file)) with
    diagnostic.Error _ -> None;;

let cached decode suffix session m is_fresh =
  if m.given || not session.settings.separately then None else
  match compiled_file session m suffix with
    None -> None
  | Some file ->
      (match sound decode session file with
         Some compiled when is_fresh compiled -> Some compiled
       | _ -> None);;

let fresh_interface digest_of session m bytes =
  cached store.decode_interface ".zi" session m (fun compiled ->
    compiled.source_digest = host.digest bytes && signature.unit_name compiled.exported = m.name
    && not (exists (has_changed digest_of session m true) compiled.assumed));;

let fresh_implementation digest_of to_inline session m bytes =
  let is_current (name, version) =
    match to_inline name with Some other -> other.version = version | None -> false in
  cached store.decode_implementation ".zo" session m (fun compiled ->
    compiled.made_from = host.digest bytes && compiled.code.objfile.unit_name = m.name
    && compiled.code.objfile.interface_digest = digest_of m
    && not (exists (has_changed digest_of session m true) compiled.code.objfile.imports)
    && for_all is_current compiled.inlined);;
