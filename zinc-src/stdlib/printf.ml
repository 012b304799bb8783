(* At run time a format is its string. The type checker has matched the conversions with the
   arguments, so each conversion simply returns a function that takes the next one. *)

#open "obj";;

value find_byte : string -> int -> char -> int = 3 "find_byte";;

let rec write channel text start =
  let percent = find_byte text start '%' in
  if percent < 0 then repr (output channel text start (string_length text - start))
  else begin
    output channel text start (percent - start);
    let letter = printf_conversion.letter text percent in
    let next = letter + 1 in
    match text.[letter] with
    | '%' -> output_char channel '%'; write channel text next
    | 'a' -> repr (fun printer x -> (printer channel x : unit); write channel text next)
    | 't' -> repr (fun printer -> (printer channel : unit); write channel text next)
    | _ ->
        repr (fun x ->
          output_string channel (printf_conversion.show "fprintf" text percent letter x);
          write channel text next)
  end;;

let fprintf channel format = magic_obj (write channel (magic format) 0);;

let printf format = fprintf std_out format;;

let eprintf format = fprintf std_err format;;

(* The pieces, latest first, are a list so that a partial application can be used again. *)
let rec gather pieces text start =
  let percent = find_byte text start '%' in
  let stop = if percent < 0 then string_length text else percent in
  let pieces = if stop = start then pieces else sub_string text start (stop - start) :: pieces in
  if percent < 0 then repr (concat (rev pieces))
  else begin
    let letter = printf_conversion.letter text percent in
    let next = letter + 1 in
    match text.[letter] with
    | '%' -> gather ("%" :: pieces) text next
    | 'a' -> repr (fun printer x -> gather (printer () x :: pieces) text next)
    | 't' -> repr (fun printer -> gather (printer () :: pieces) text next)
    | _ ->
        repr (fun x ->
          gather (printf_conversion.show "sprintf" text percent letter x :: pieces) text next)
  end;;

let sprintf format = magic_obj (gather [] (magic format) 0);;

let fprint channel s = output_string channel s;;

let print s = output_string std_out s;;

let eprint s = output_string std_err s;;
