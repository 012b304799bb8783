(* These follow the definition of RML, where its first compiler does not: overflow fails, for one.
   rml_primitives has the arithmetic on integers again, for calls in line. *)

#open "rml_runtime";;

let bool_and a b = a && b;;
let bool_or a b = a || b;;
let bool_not a = not a;;

(* Integers *)

let int_add a b =
  let sum = a + b in
  if (a lxor sum) land (b lxor sum) < 0 then fail () else sum;;

let int_sub a b =
  let difference = a - b in
  if (a lxor b) land (a lxor difference) < 0 then fail () else difference;;

let int_neg a = if a == min_int then fail () else - a;;
let int_abs a = if a < 0 then int_neg a else a;;

let int_mul a b =
  if b == -1 then int_neg a
  else if b == 0 || a * b / b == a then a * b
  else fail ();;

let int_div a b = if b == 0 then fail () else if b == -1 then int_neg a else a / b;;
let int_mod a b = if b == 0 then fail () else a mod b;;

let int_max a b = if ge_int a b then a else b;;
let int_min a b = if le_int a b then a else b;;

let int_lt a b = lt_int a b;;
let int_le a b = le_int a b;;
let int_eq a b = eq_int a b;;
let int_ne a b = neq_int a b;;
let int_ge a b = ge_int a b;;
let int_gt a b = gt_int a b;;

let int_real a = float_of_int a;;
let int_string a = string_of_int a;;
let int_char a = if a < 0 || a > 255 then fail () else fchar.char_of_int a;;
let char_int c = int_of_char c;;

(* Reals *)

let real_add x y = x +. y;;
let real_sub x y = x -. y;;
let real_mul x y = x *. y;;
let real_div x y = if y =. 0.0 then fail () else x /. y;;
let real_mod x y = if y =. 0.0 then fail () else mod_float x y;;

let real_pow x y =
  let result = power x y in
  if result <>. result || x =. 0.0 && y <. 0.0 then fail () else result;;

let real_max x y = if x >=. y then x else y;;
let real_min x y = if x <=. y then x else y;;

let real_abs x = abs_float x;;
let real_neg x = minus_float x;;
let real_floor x = floor x;;
let real_sin x = sin x;;
let real_cos x = cos x;;
let real_atan x = atan x;;
let real_exp x = exp x;;
let real_ln x = if x >. 0.0 then log x else fail ();;
let real_sqrt x = if x <. 0.0 then fail () else sqrt x;;

let real_lt x y = x <. y;;
let real_le x y = x <=. y;;
let real_eq x y = x =. y;;
let real_ne x y = x <>. y;;
let real_ge x y = x >=. y;;
let real_gt x y = x >. y;;

let real_int x =
  let least = float_of_int min_int in
  if x >=. least && x <. minus_float least then int_of_float x else fail ();;

(* Strings *)

let rec digits_from text i =
  i == string_length text || text.[i] >= '0' && text.[i] <= '9' && digits_from text (i + 1);;

(* Whether it is digits, after an optional minus sign. *)
let is_integer text =
  let first = if text <> "" && text.[0] == '-' then 1 else 0 in
  first < string_length text && digits_from text first;;

let real_string x =
  let text = format_float "%.16g" x in
  if is_integer text then text ^ ".0" else text;;

(* Sums below zero, where there is room for the least integer. *)
let rec negated_digits text i sum =
  if i == string_length text then sum
  else
    let digit = int_of_char text.[i] - int_of_char '0' in
    if sum < (min_int + digit) / 10 then fail ()
    else negated_digits text (i + 1) (sum * 10 - digit);;

let string_int text =
  if not (is_integer text) then fail ()
  else if text.[0] == '-' then negated_digits text 1 0
  else
    let negated = negated_digits text 0 0 in
    if failed negated then fail () else int_neg negated;;

let string_length text = string.string_length text;;
let string_nth text i = if i < 0 || i >= string_length text then fail () else text.[i];;
let string_append a b = a ^ b;;

let string_list text =
  let rec collect i later = if i < 0 then later else collect (i - 1) (text.[i] :: later) in
  collect (string_length text - 1) [];;

let list_string characters =
  let text = create_string (list_length characters) in
  let _ = it_list (fun i c -> text.[i] <- c; i + 1) 0 characters in
  text;;

(* Lists and vectors *)

let list_append l m = l @ m;;
let list_reverse l = rev l;;
let list_length l = list.list_length l;;
let list_member x l = mem x l;;

let rec list_nth l index =
  match l with
    [] -> fail ()
  | x :: rest -> if index == 0 then x else list_nth rest (index - 1);;

let list_delete l index =
  let rec walk before index = function
      [] -> fail ()
    | x :: rest ->
        if index == 0 then it_list (fun later y -> y :: later) rest before
        else walk (x :: before) (index - 1) rest in
  walk [] index l;;

let list_vector l = vect_of_list l;;
let vector_list v = list_of_vect v;;
let vector_length v = vect_length v;;
let vector_nth v i = if i < 0 || i >= vect_length v then fail () else v.(i);;

(* Lvars and effects *)

let lvar_new () = {number = new_number (); content = None};;
let lvar_get cell = cell.content;;
let lvar_set cell x = match cell.content with None -> set cell x | Some _ -> fail ();;

let print text = write text;;

let ticks = ref 0;;

let tick () = incr effects; incr ticks; !ticks - 1;;

let clock () = leave_rml (); sys.time ();;
