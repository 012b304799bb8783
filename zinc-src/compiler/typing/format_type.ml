(* A format's conversions spell out the type of the function that [printf] returns. *)

#open "types";;
#open "type_scope";;

let is_expected scope t = unifier.is_instance_of scope.unification predefined.format_path t;;

let rec is_expected_within scope t =
  unifier.spend scope.unification;
  match unifier.resolve t with
    Product parts -> exists (is_expected_within scope) parts
  | Named _ -> is_expected scope t
  | Variable _ | Arrow _ | Row _ -> false;;

let of_literal scope at text =
  let channel = fresh scope and result = fresh scope and length = string_length text in
  let refuse start stop =
    let written = sub_string text start (stop - start) in
    type_error.fail scope.env at (type_error.Bad_conversion written) in
  (* The end of the character before [i], which may have several bytes. *)
  let rec character_end i =
    if i < length && int_of_char text.[i] land 0xC0 = 0x80 then character_end (i + 1) else i in
  let rec arguments i =
    if i >= length then result
    else if text.[i] = '%' then conversion i (i + 1)
    else arguments (i + 1)
  and conversion start i =
    let taking t = Arrow (t, arguments (i + 1)) in
    if i >= length then refuse start length else
    match text.[i] with
      '0'..'9' | ' ' | '.' | '-' -> conversion start (i + 1)
    | '%' -> arguments (i + 1)
    | 'd' | 'u' | 'o' | 'x' | 'X' -> taking predefined.int_type
    | 'f' | 'e' | 'E' | 'g' | 'G' -> taking predefined.float_type
    | 's' -> taking predefined.string_type
    | 'c' -> taking predefined.char_type
    | 'b' -> taking predefined.bool_type
    | 'a' -> let shown = fresh scope in Arrow (Arrow (channel, Arrow (shown, result)), taking shown)
    | 't' -> taking (Arrow (channel, result))
    | _ -> refuse start (character_end (i + 1)) in
  predefined.format_of (arguments 0) channel result;;
