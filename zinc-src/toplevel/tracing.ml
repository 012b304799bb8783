(* A function is traced by putting a wrapper in its global. A curried function shows one argument at
   a time, with a star for each that it has had. *)

#open "top_phrase";;
#open "reply_layout";;

type t = {top : top_phrase.t; originals : (int, obj.obj) table.t};;        (* by slot *)

let new top = {top = top; originals = table.new 0};;

let rec wrap top name t (f : obj.obj) =
  let show sign shown_type x =
    line top.out [Text (name ^ sign); Space; value_printer.show top.values top.env shown_type x] in
  match type_layout.split_arrow top.env t with
    None -> f
  | Some (argument, result) ->
      obj.repr (fun x ->
        show " <--" argument x;
        let y =
          try obj.magic_obj f x with escaped ->
            show " raises" predefined.exn_type (obj.repr escaped);
            raise escaped in
        show " -->" result y;
        wrap top (name ^ "*") result y);;

let refuse name reason =
  diagnostic.fail (diagnostic.plain_error ("cannot trace `" ^ name ^ "`: " ^ reason));;

let function_named top name =
  let (global, _) = global_named top name in
  match global.types.implementation, type_layout.split_arrow top.env global.types.scheme with
    _, None -> refuse name "it is not a function"
  | types.Primitive _, _ -> refuse name "it is a primitive"
  | types.Stored path, _ -> (lower_context.global path, global.types.scheme);;

let tell name state = prerr_endline (concat ["The function "; name; " is "; state; "."]);;

let trace {top = top; originals = originals} name =
  let (global, scheme) = function_named top name in
  let slot = live_code.slot top.live global in
  if table.mem originals slot then tell name "already traced" else begin
    live_code.call_indirectly top.live global;
    let original = (live_code.fetch top.live [global]).(0) in
    table.set originals slot original;
    live_code.store top.live global (wrap top name scheme original);
    tell name "now traced"
  end;;

let untrace {top = top; originals = originals} name =
  let (global, _) = function_named top name in
  let slot = live_code.slot top.live global in
  match table.find_opt originals slot with
    None -> tell name "not traced"
  | Some original ->
      live_code.store top.live global original;
      table.remove originals slot;
      tell name "no longer traced";;
