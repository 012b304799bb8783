(* One conversion of a format. *)

#open "obj";;

let rec letter text i =
  match text.[i + 1] with
  | '0'..'9' | ' ' | '.' | '-' -> letter text (i + 1)
  | _ -> i + 1;;

let rec width caller text i stop so_far =
  if i = stop then so_far
  else
    match text.[i] with
    | '0'..'9' as digit -> width caller text (i + 1) stop (10 * so_far + int_of_char digit - 48)
    | _ -> invalid_arg (caller ^ ": bad %s format");;

let pad caller text start stop s =
  let on_right = text.[start] = '-' in
  let digits = if on_right then start + 1 else start in
  let missing = width caller text digits stop 0 - string_length s in
  if missing <= 0 then s
  else if on_right then s ^ make_string missing ' '
  else make_string missing ' ' ^ s;;

let show caller text percent last x =
  let plain = last = percent + 1 in
  match text.[last] with
  | 's' -> if plain then magic_obj x else pad caller text (percent + 1) last (magic_obj x)
  | 'c' -> make_string 1 (magic_obj x)
  | 'b' -> string_of_bool (magic_obj x)
  | 'd' when plain -> string_of_int (magic_obj x)
  | 'd' | 'u' | 'o' | 'x' | 'X' ->
      format_int (sub_string text percent (last + 1 - percent)) (magic_obj x)
  | 'f' | 'e' | 'E' | 'g' | 'G' ->
      format_float (sub_string text percent (last + 1 - percent)) (magic_obj x)
  | _ -> invalid_arg (caller ^ ": unknown format");;
