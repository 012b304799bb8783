(* Access, patterns, order of evaluation and polymorphism. *)
let show n = print_int n; print_char ' ';;
let nested = {| a = {| b = 3; c = "c" |}; v = [|4; 5|]; cell = ref 6; f = succ |};;
let held = ref nested;;
show nested#a#b; show (succ nested#a#b); show nested#v.(1); show !held#a#b; show !(nested#cell);
nested#v.(0) <- 9; nested#cell := 7; show (nested#f nested#v.(0)); show !(nested#cell);
show (nested
      #a
      #b);
print_newline ();;

let _ = {| b = show 2; c = show 3; a = show 1 |} and _ = {|c=show 3;a=show 1;b=show 2;|};;
print_newline ();;

let classify = function
    {| x = 0; _ |} | {| y = 0; _ |} -> "axis"
  | {| x = x; inner = {| tag = Some t; _ |}; _ |} when x > 0 -> t
  | {| inner = {| tag = None; _ |}; _ |} as whole -> string_of_int whole#y
  | {| _ |} -> "other";;
let point x y tag = {| y = y; x = x; a = 1.5; inner = {| tag = tag; s = () |} |};;
print_endline (concat [classify (point 0 1 None); classify (point 1 0 None);
                       classify (point 1 1 (Some "t")); classify (point 1 8 None);
                       classify (point (-1) 1 (Some "t"))]);;

let exact = function {| b = true; a = n |} -> n | {| a = n; _ |} -> - n;;
let {| id = id; _ |} = {| id = (fun x -> x); other = 1 |};;
show (exact {| a = 1; b = true |}); show (exact {| a = 2; b = false |}); show (id 3);
print_endline (id "s");;

let norm r = r#x *. r#x +. r#y *. r#y;;
print_float (norm {| x = 3.0; y = 4.0 |} +. norm {| w = 1e300; y = 1e-300; x = 0.5 |});
print_newline ();;

type chain = End | Link of {| item : int; next : chain |};;
let rec cycle = Link {| item = 1; next = Link {| next = cycle; item = 2 |} |};;
let rec sum n = function Link r when n > 0 -> r#item + sum (n - 1) r#next | _ -> 0;;
let rec parity = {| even = (fun n -> n = 0 || parity#odd (n - 1));
                    odd = (fun n -> n > 0 && parity#even (n - 1)) |};;
type 'r sized == {| size : int; 'r |};;
let same (a : {| 'r |}) (b : 'r) = a = b;;
let size (r : 'r sized) = r#size;;
let both (a : {| a : int; 'r |}) (b : {| b : int; 'r |}) = a#a + b#b + a#c + b#c;;
show (sum 5 cycle); show (size ({| name = "n"; size = 4 |} : {| name : string |} sized));
show (both {| a = 1; c = 10 |} {| c = 100; b = 1000 |});
print_endline (string_of_bool (parity#even 10 && same {||} {| |}));;

let sign n = if n < 0 then "<" else if n > 0 then ">" else "=";;
let make a b = {| b = b; a = a |};;
print_endline (concat [sign (compare (make 1 9) {| a = 2; b = 0 |});
                       sign (compare (make 1 9) {| a = 1; b = 0 |});
                       sign (compare (make 1 "x") {| a = 1; b = "x" |});
                       sign (hashtbl.hash (make 1 2) - hashtbl.hash {| a = 1; b = 2 |})]);;

(* Text that had a meaning before these brackets did. *)
type operators = {either : bool -> bool -> bool};;
print_endline (string_of_bool ({either = prefix ||}.either false (vect_length [||] = 0)));;
