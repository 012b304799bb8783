(* Conversions to and from text. *)
let check name holds = print_endline ((if holds then "ok " else "FAILED ") ^ name);;
let raised f = try let _ = f () in Exit with e -> e;;
let refuses name f = check (name ^ " refuses") (raised f = Invalid_argument name);;

check "string_of_int" (map string_of_int [0; min_int] = ["0"; "-4611686018427387904"]);;
check "int_of_string"
  (map int_of_string ["-"; "0x"; "-0XfF"; "0o17"; "0B11"; "007"; "4611686018427387904"]
   = [0; 0; -255; 15; 3; 7; min_int]);;
check "int_of_string refuses"
  (for_all (fun s -> raised (fun () -> int_of_string s) = Failure "int_of_string")
     [""; "+1"; " 1"; "1 "; "1_0"; "0b2"; "0o8"; "1a"; "--1"; "1\000"]);;
check "float_of_string" (map float_of_string [" 1.5x"; "x"; ""; "1e"] = [1.5; 0.0; 0.0; 1.0]);;
check "ldexp at the ends"
  (ldexp 1.0 min_int = 0.0 && string_of_float (ldexp 1.0 max_int) = "inf.0");;
check "frexp, modf" (frexp 8.0 = (0.5, 4) && modf 1e300 = (0.0, 1e300));;
let same_escape i =
  let c = char_of_int i in
  c = '"' || i = 96 || string_for_read (string_of_char c) = char_for_read c;;
check "escapes" (for_all same_escape (list_of_vect (init_vect 256 (fun i -> i)))
                 && string_for_read "\"\096\r" = "\\\"\096\\013"
                  && char_for_read '\096' = "\\\096");;
check "a partial sprintf can be used again"
  (map (printf.sprintf "n=%d.") [1; 2] = ["n=1."; "n=2."]);;
check "a wide conversion" (string_length (printf.sprintf "%300d%-200s%.100f" 1 "a" 1.0) = 602);;
check "the unchecked twins"
  (fstring.index_char (fstring.make_string 2 (fchar.char_of_int 65)) 'A' = 0
   && fvect.list_of_vect (fvect.init_vect 2 succ) = [1; 2]);;
let tokens s =
  let all = ref [] in
  do_stream (fun t -> all := t :: !all) (genlex.make_lexer ["("] (stream_of_string s)); rev !all;;
check "genlex" (tokens "\026\200a (\"\\q\"(**)-1e2"
                = [genlex.Ident "\200a"; genlex.Kwd "("; genlex.String "q";
                 genlex.Float (-100.0)]);;
check "genlex refuses what is not closed"
  (for_all (fun s -> raised (fun () -> tokens s) = Parse_error)
    ["\"a"; "(* (* *)"; "\"\\1\""; "\096a"]);;
check "random" (raised (fun () -> random.int 0) = Division_by_zero
                && (let counts = make_vect 4 0 in
                    for i = 1 to 4000 do let n = random.int 4 in counts.(n) <- counts.(n) + 1 done;
                    for_all (fun n -> abs (n - 1000) < 150) (list_of_vect counts)));;
