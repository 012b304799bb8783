(* Literals, names and comments. (* They nest, *) and skip "*)" and `"`; it's harmless. *)
let ints l = do_list (fun n -> printf.printf " %d" n) l; print_newline ();;
let codes s = ints (list_of_vect (init_vect (string_length s) (fun i -> int_of_char s.[i])));;

ints [007; 0x1F; 0XfF; 0o17; 0b101; -3; - 4];;
ints [4611686018427387903; -4611686018427387904; 4611686018427387904; 9223372036854775809];;
ints (map int_of_char ['a'; ' '; '"'; '\\'; '\''; '\n'; '\t'; '\b'; '\r'; '\000'; '\255']);;
codes "\\\"'\n\t\b\r\065\0001";;
codes "a\
       b
c";;
let x' = 1 and a_b' = 2 and X9 = 3 and val = 4 in ints [x'; a_b'; X9; val];;
# 100 "elsewhere.mll"
let r = ref 0 in r:=!r+1; ints (!r::list_of_vect [|-1|] @ list_of_vect [||]);;
ints [(prefix *) 6 7];;
printf.printf "%s|%3d|%c|%b\n" "s" 5 'c' true;;
