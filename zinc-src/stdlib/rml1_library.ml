(* Most of these hand the values of their arguments to the relation of RML 2. *)

#open "rml_runtime";;
#open "rml1_runtime";;

let unary relation a =
  let a = follow a in
  if is_unknown a then fail () else relation a;;

let binary relation a b =
  let a = follow a and b = follow b in
  if is_unknown a || is_unknown b then fail () else relation a b;;

let bool_and a b = binary rml2_library.bool_and a b;;
let bool_or a b = binary rml2_library.bool_or a b;;
let bool_not a = unary rml2_library.bool_not a;;

let int_add a b = binary rml2_library.int_add a b;;
let int_sub a b = binary rml2_library.int_sub a b;;
let int_mul a b = binary rml2_library.int_mul a b;;
let int_div a b = binary rml2_library.int_div a b;;
let int_mod a b = binary rml2_library.int_mod a b;;
let int_max a b = binary rml2_library.int_max a b;;
let int_min a b = binary rml2_library.int_min a b;;
let int_abs a = unary rml2_library.int_abs a;;
let int_neg a = unary rml2_library.int_neg a;;
let int_lt a b = binary rml2_library.int_lt a b;;
let int_le a b = binary rml2_library.int_le a b;;
let int_eq a b = binary rml2_library.int_eq a b;;
let int_ne a b = binary rml2_library.int_ne a b;;
let int_ge a b = binary rml2_library.int_ge a b;;
let int_gt a b = binary rml2_library.int_gt a b;;
let int_real a = unary rml2_library.int_real a;;
let int_string a = unary rml2_library.int_string a;;
let int_char a = unary rml2_library.int_char a;;
let char_int a = unary rml2_library.char_int a;;

let real_add a b = binary rml2_library.real_add a b;;
let real_sub a b = binary rml2_library.real_sub a b;;
let real_mul a b = binary rml2_library.real_mul a b;;
let real_div a b = binary rml2_library.real_div a b;;
let real_mod a b = binary rml2_library.real_mod a b;;
let real_pow a b = binary rml2_library.real_pow a b;;
let real_max a b = binary rml2_library.real_max a b;;
let real_min a b = binary rml2_library.real_min a b;;
let real_abs a = unary rml2_library.real_abs a;;
let real_neg a = unary rml2_library.real_neg a;;
let real_floor a = unary rml2_library.real_floor a;;
let real_sin a = unary rml2_library.real_sin a;;
let real_cos a = unary rml2_library.real_cos a;;
let real_atan a = unary rml2_library.real_atan a;;
let real_exp a = unary rml2_library.real_exp a;;
let real_ln a = unary rml2_library.real_ln a;;
let real_sqrt a = unary rml2_library.real_sqrt a;;
let real_lt a b = binary rml2_library.real_lt a b;;
let real_le a b = binary rml2_library.real_le a b;;
let real_eq a b = binary rml2_library.real_eq a b;;
let real_ne a b = binary rml2_library.real_ne a b;;
let real_ge a b = binary rml2_library.real_ge a b;;
let real_gt a b = binary rml2_library.real_gt a b;;
let real_int a = unary rml2_library.real_int a;;

let string_int a = unary rml2_library.string_int a;;
let string_length a = unary rml2_library.string_length a;;
let string_nth a b = binary rml2_library.string_nth a b;;
let string_append a b = binary rml2_library.string_append a b;;
let string_list a = unary rml2_library.string_list a;;

let vector_list a = unary rml2_library.vector_list a;;
let vector_length a = unary rml2_library.vector_length a;;
let vector_nth a b = binary rml2_library.vector_nth a b;;

(* Lists. Each relation looks at as much of one as its rules in the definition do. *)

(* The elements, last first, in front of [seen]; it fails if the list ends in an unknown. *)
let rec reverse_onto seen l =
  let l = follow l in
  if is_unknown l then fail ()
  else match l with [] -> seen | x :: rest -> reverse_onto (x :: seen) rest;;

let with_reversed continue l =
  let reversed = reverse_onto [] l in
  if failed reversed then fail () else continue reversed;;

let list_reverse l = reverse_onto [] l;;
let list_length l = with_reversed list.list_length l;;
let list_append l m = with_reversed (reverse_onto m) l;;
let list_vector l = with_reversed (fun reversed -> vect_of_list (rev reversed)) l;;

let list_string l =
  let of_reversed reversed =
    let characters = map follow (rev reversed) in
    if exists is_unknown characters then fail () else rml2_library.list_string characters in
  with_reversed of_reversed l;;

let rec list_member x l =
  let l = follow l in
  if is_unknown l then fail ()
  else
    match l with
      [] -> false
    | y :: rest ->
        let before = mark () in
        unify x y || (undo before; list_member x rest);;

(* Gives [continue] the elements before that index, last first, the one at it, and the rest. *)
let split continue l index =
  let rec walk before l index =
    let l = follow l in
    if is_unknown l then fail ()
    else
      match l with
        [] -> fail ()
      | x :: rest ->
          if index == 0 then continue before x rest else walk (x :: before) rest (index - 1) in
  unary (fun index -> if index < 0 then fail () else walk [] l index) index;;

let list_nth l index = split (fun _ x _ -> x) l index;;
let list_delete l index = split (fun before _ rest -> reverse_onto rest before) l index;;

let isvar x = is_unknown (follow x);;
let fail () = rml_runtime.fail ();;
let print x = write (text x);;
let tick () = rml2_library.tick ();;
let clock () = rml2_library.clock ();;
