let names_in (space : namespace.t) =
  table.keys space.namespace.values @ table.keys space.namespace.constructors
  @ table.keys space.namespace.labels @ table.keys space.namespace.type_names;;

let members name space = map (fun member -> concat [name; "."; member]) ("" :: names_in space);;

let all {top_phrase.env = env; top_phrase.modules = modules} =
  let mentioned =
    type_env.mentioned env |> map (fun (name, s) -> (name, Some (signature.contents s)))
  and others = try top_modules.catalogue modules with diagnostic.Error _ -> [] in
  map fst token.words @ flat_map names_in (type_env.visible_spaces env)
  @ flat_map (function (name, Some space) -> members name space | (name, None) -> [name ^ "."])
      (mentioned @ others);;
