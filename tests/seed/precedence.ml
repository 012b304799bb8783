(* Operators that are redefined to show how they group, and how far each construct reaches. *)
let ints l = do_list (fun n -> printf.printf " %d" n) l; print_newline ();;
let group op a b = concat ["("; a; op; b; ")"];;
let a = "a" and b = "b" and c = "c" and d = "d";;

let prefix ** = group "**" and prefix lsl = group " lsl " and prefix % = group "%"
and prefix mod = group " mod " and prefix +> = group "+>" and prefix lor = group " lor "
and prefix @ = group "@" and prefix ^^ = group "^^" and prefix $ = group "$"
and prefix != = group "!=" and prefix |> = group "|>" and prefix && = group "&&"
and prefix or = group " or " and prefix := = group ":=" and prefix not = group "not " ""
and minus = group "-" "" and prefix ? = group "?" "" and f = group "f " "" in
do_list print_endline
  [a ** b lsl c % d; a % b mod c +> d; a +> b lor c @ d; a @ b ^^ c $ d; a $ b != c |> d;
   not a $ b && c; a && b && c or d; a or b or c; a := b := c or d; - a ** b; a % - f b;
   f ?a +> b; a $ not b $ c && d];;

ints (1 + 2 :: 3 * 4 :: [5] @ [6]);;
ints [10 - 3 - 2; 2 * -3; 1 + if false then 2 else 3 + 4; succ 5 -1; 7 / 2; -7 mod 2; 7 quo 2];;
ints [6 land 3 lor 8; 6 lxor 3; 1 lsl 2 lsl 1; -8 asr 1; -1 lsr 61];;
ints [list_length [let u = () in u; 2]; list_length [1, 2; 3, 4;]; snd (1, fun x -> x + 2) 3];;
let r = ref (0, 0) in
if true then r := 1, 2 else r := 3, 4;
if false then if true then r := 5, 6 else r := 7, 8;
ints [fst !r; snd !r];;
ints [match 1 with 0 -> 0 | n -> match n with 0 -> 1 | 1 -> (); 2 | _ -> 3];;
begin end; (); begin ints [(1 : int)]; end; ;;
let vect_item v i = v + i and nth_char s i = s * i in ints [(5).(2); (5).[2]];;
