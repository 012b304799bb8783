(* Kinds of source file, and the two that every tool knows. *)

let translated translate =
  let text job file = translate job.pipeline.context.infer.warn file in
  {front_end = (fun job declared file -> pipeline.front_end job declared (text job file));
   reveal =
     (fun job declared file ->
       let phrases = parser.of_implementation (fun _ -> ()) (text job file) in
       infer.whole_signature job.pipeline.context declared (fun () ->
         parser.next_phrase phrases))};;

let plain_text = translated (fun _ file -> file);;

let written job file = signature.as_written (pipeline.interface job file);;

let ml =
  {suffix = ".ml"; declares = None; defines = Some plain_text; generator = None; language = Zinc}
and mli =
  {suffix = ".mli"; declares = Some written; defines = None; generator = None; language = Zinc};;

let of_file kinds file = lists.find_opt (fun kind -> host.has_suffix file kind.suffix) kinds;;

let interface_suffixes kinds =
  kinds |> lists.filter_map (function {suffix = s; defines = None} -> Some s | _ -> None)
and implementation_suffixes kinds =
  kinds |> lists.filter_map (function
      {suffix = s; defines = Some _; language = Zinc} -> Some s
    | _ -> None);;

let is_interface kinds file =
  match of_file kinds file with Some {defines = None} -> true | _ -> false
and is_whole_module kinds file =
  match of_file kinds file with Some {declares = Some _; defines = Some _} -> true | _ -> false;;

let is_other_language kinds file =
  match of_file kinds file with Some {language = Other _} -> true | _ -> false;;

let interface_in kinds file =
  match of_file kinds file with Some {declares = Some reader} -> reader | _ -> written
and implementation_in kinds file =
  match of_file kinds file with Some {defines = Some reader} -> reader | _ -> plain_text;;
