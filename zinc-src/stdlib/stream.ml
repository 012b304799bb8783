(* The functions on streams. [stream_core] holds their representation. *)

#open "stream_core";;

type 'a stream == 'a stream_core.t;;

let first s = match peek s with Ready (x, _) -> x | _ -> raise Parse_failure;;

let stream_next s = let x = first s in junk s; x;;

let stream_check accepts s =
  let x = first s in
  if accepts x then begin junk s; x end else raise Parse_failure;;

let end_of_stream s = match peek s with Ready _ -> raise Parse_failure | _ -> ();;

let stream_get s = let x = first s in (x, tail s);;

let stream_from next =
  create (Generator (fun again ->
    try Ready (next (), again) with Parse_failure | End_of_file -> Empty));;

let stream_of_string text =
  let position = ref 0 in
  create (Generator (fun again ->
    let i = !position in
    if i = string_length text then Empty
    else begin position := i + 1; Ready (text.[i], again) end));;

let stream_of_channel channel = stream_from (fun () -> input_char channel);;

let do_stream (f : 'a -> unit) s =
  let rec each () = match peek s with Ready (x, _) -> f x; junk s; each () | _ -> () in
  try each () with Parse_failure -> ();;

let parser_require parser s = try parser s with Parse_failure -> raise Parse_error;;

let stream_require s = parser_require first s;;
