(* Random choices, types and literals. *)
#open "term";;

(* Whether the program must lie in the seed's subset. *)
let subset = ref false;;

(* The type that this program favours, so that its values meet often. *)
let theme = ref Int;;

(* One operand in so many has a side effect, which shows when it is evaluated. *)
let calm = ref 1;;

let between low high = low + random.int (high - low + 1);;
let one_in n = random.int n = 0;;
let among choices = choices.(random.int (vect_length choices));;
let pick items = among (vect_of_list items);;
let rec several n make = if n = 0 then [] else let x = make () in x :: several (n - 1) make;;

(* The earlier items are the likelier. *)
let rec recent = function x :: (_ :: _ as rest) -> if one_in 3 then x else recent rest | l -> hd l;;

let weighted choices =
  let rec find n = function
      (weight, make) :: rest -> if n < weight then make () else find (n - weight) rest
    | [] -> invalid_arg "weighted" in
  find (random.int (it_list (fun sum (weight, _) -> sum + weight) 0 choices)) choices;;

(* Sometimes past the limits on arguments in registers, and on fields that become variables. *)
let width () = if one_in 12 then between 5 13 else between 1 3;;

let scalar () =
  if one_in 3 then !theme else
  match among [|Int; Int; Int; Int; Float; Float; Bool; String; Char; Unit|] with
    Float when !subset -> Int
  | ty -> ty;;

let labels = ["a"; "b"; "key"; "name"; "size"; "x1"];;

let shuffled items =
  map snd (sort.sort (fun (a, _) (b, _) -> a <= b) (map (fun x -> (random.int 1000, x)) items));;

(* The fields of a record with inclusion: those given, and some others. *)
let some_fields given draw =
  let field l =
    if mem_assoc l given then [(l, assoc l given)] else if one_in 3 then [(l, draw ())] else [] in
  flat_map field labels;;

let rec some_type depth =
  let inner () = some_type (depth - 1) in
  if depth = 0 then scalar () else
  match random.int 26 with
    0 | 1 -> List (inner ())
  | 2 -> Vect (inner ())
  | 3 | 4 -> Ref (inner ())
  | 5 -> Option (inner ())
  | 6 -> Shape (inner ())
  | 7 -> Cell (inner ())
  | 8 | 9 -> Tuple (if one_in 8 then several (between 4 9) scalar else several 2 inner)
  | 10 | 11 -> arrows (several (between 1 2) inner) (inner ())
  | 12 -> Exn
  | 13 | 14 | 15 when not !subset -> Row (some_fields [] inner)
  | _ -> scalar ();;

let any_type () = some_type 2;;
let rec comparable_type () = let t = any_type () in if comparable t then t else comparable_type ();;

(* Around the widths of operands, in the fused instructions and in the processor's. *)
let integer () =
  if not one_in 5 then between (-2) 9
  else
    let edge = (1 lsl among [|4; 6; 7; 8; 14; 15; 16; 29; 30; 31; 32; 53; 61; 62|]) in
    (if one_in 3 then - edge else edge) + between (-1) 1;;

(* Magnitudes outside 2^-127 to 2^129 are blocks in the heap. *)
let float_literal () =
  text (among [|"0.0"; "(-0.0)"; "1.0"; "(-1.0)"; "0.5"; "2.0"; "3.25"; "0.1"; "(-7.5)"; "1e10";
                "1e38"; "6.8e38"; "7e38"; "5.9e-39"; "5e-39"; "1e150"; "(-1e200)"; "1e-150";
                "1.7e308"; "5e-324"|]);;

let char_literal () = text (among [|"'a'"; "'b'"; "'c'"; "'z'"; "'0'"; "'\\000'"; "'\\255'"|]);;

let string_literal () =
  Form ("\"$\"", [text (among [|""; "a"; "ab"; "abc"; "abcd"; "seven.."; "eight..."; "z\\200"|])]);;
