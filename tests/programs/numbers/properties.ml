(* Random numbers near the edges of words, against arithmetic on residues, on decimal text, and the
   laws that define each operation. Usage: properties [SEED ROUNDS] *)
#open "big_int";;
#open "ratio";;
#open "num";;

let (seed, rounds) =
  match sys.command_line with
    v when vect_length v = 3 -> (int_of_string v.(1), int_of_string v.(2))
  | _ -> (1, 25);;
random.init seed;;

let small = big_int_of_int;;

let random_integer () =
  let size =
    match random.int 4 with
      0 -> small (random.int 20)
    | 1 ->
        let edges = [|31; 32; 61; 62; 63; 64; 124; 128; 192|] in
        add_int_big_int (random.int 5 - 2) (power_int_positive_int 2 edges.(random.int 9))
    | kind ->
        let digits = create_string (1 + random.int (if kind = 2 then 20 else 90)) in
        for i = 0 to string_length digits - 1 do digits.[i] <- "0123456789".[random.int 10] done;
        big_int_of_string digits in
  if random.int 2 = 0 then size else minus_big_int size;;

(* Modulo a prime, from the decimal text and with no big arithmetic. *)
let prime = 1000000007;;
let reduced n = (n mod prime + prime) mod prime;;
let residue a =
  let text = string_of_big_int a and n = ref 0 in
  for i = (if text.[0] = '-' then 1 else 0) to string_length text - 1 do
    n := (10 * !n + int_of_char text.[i] - int_of_char '0') mod prime
  done;
  reduced (if text.[0] = '-' then - !n else !n);;

let checks = ref 0;;
let sign n = if n < 0 then -1 else if n > 0 then 1 else 0;;

let integer_laws law a b =
  let x = residue a and y = residue b and base = 2 + random.int 15 in
  law "sum" (residue (add_big_int a b) = reduced (x + y));
  law "difference" (residue (sub_big_int a b) = reduced (x - y));
  law "product" (residue (mult_big_int a b) = reduced (x * y));
  law "cube" (residue (power_big_int_positive_int a 3) = reduced (reduced (x * x) * x));
  law "one form" (sub_big_int (add_big_int a b) b = a);
  law "order" (sign (compare a b) = sign_big_int (sub_big_int a b));
  let text = sys_string_of_big_int base "" a "" in
  law "text" (sys_big_int_of_string base text 0 (string_length text) = a);
  law "float" (float_of_big_int a = float_of_string (string_of_big_int a));
  let root = sqrt_big_int (abs_big_int a) in
  law "root" (square_big_int root <= abs_big_int a
              && abs_big_int a < square_big_int (succ_big_int root));
  if b <> zero_big_int then begin
    let (q, r) = quomod_big_int a b and g = gcd_big_int a b in
    law "division" (add_big_int (mult_big_int q b) r = a && zero_big_int <= r && r < abs_big_int b);
    law "halves" (div_big_int a b = q && mod_big_int a b = r);
    law "gcd" (mod_big_int a g = zero_big_int && mod_big_int b g = zero_big_int
               && gcd_big_int (div_big_int a g) (div_big_int b g) = unit_big_int)
  end;
  let agrees on_nums on_integers =
    on_nums (num_of_big_int a) (num_of_big_int b) = num_of_big_int (on_integers a b) in
  law "num" (agrees add_num add_big_int && agrees sub_num sub_big_int
             && agrees mult_num mult_big_int);;

let rec random_num () =
  let a = random_integer () and b = random_integer () in
  match random.int 4 with
    0 -> Big_int a
  | 1 -> num_of_big_int a
  | _ -> if b = zero_big_int then random_num () else Ratio (create_ratio a b);;

let half = Int 1 // Int 2;;

let num_laws law a b =
  let p = ratio_of_num a and q = ratio_of_num b and digits = 1 + random.int 30 in
  let hash = hashtbl.hash p in
  law "order" (compare_num a b = sign_num (a -/ b) && sign (compare p q) = compare_num a b);
  law "sum" (a +/ b -/ b =/ a);
  law "text" (num_of_string (string_of_num a) =/ a);
  law "hash" (hashtbl.hash (normalize_ratio p) = hash);
  law "floor" (floor_num a <=/ a && a </ succ_num (floor_num a));
  law "ceiling" (ceiling_num a =/ minus_num (floor_num (minus_num a)));
  law "round" (abs_num (round_num a) =/ floor_num (abs_num a +/ half));
  let is_within text power = abs_num (num_of_string text -/ a) <=/ half */ Int 10 **/ Int power in
  law "fix" (is_within (approx_num_fix digits a) (- digits));
  law "exp" (is_within (approx_num_exp digits a) (msd_ratio p + 1 - digits));
  if sign_num b <> 0 then begin
    let rest = mod_num a b and size = Int 10 **/ Int (msd_ratio q) in
    law "quotient" (a // b */ b =/ a && b **/ Int (-2) */ square_num b =/ Int 1);
    law "quo" (quo_num a b */ b +/ rest =/ a && sign_num rest <> - sign_num b
               && abs_num rest </ abs_num b);
    law "msd" (size <=/ abs_num b && abs_num b </ Int 10 */ size)
  end;;

let try_on laws make show =
  let a = make () in
  let b = make () in
  let law name holds =
    incr checks;
    if not holds then printf__printf "FAILED %s: %s and %s\n" name (show a) (show b) in
  laws law a b;;

for i = 1 to rounds do
  try_on integer_laws random_integer string_of_big_int;
  try_on num_laws random_num string_of_num
done;;
(* These outgrow the nursery's largest block, and the arena in which GMP starts. *)
try_on integer_laws (fun () -> power_int_positive_int (random.int 5 + 3) 45000) (approx_big_int 9);;
print_endline (if !checks >= 19 * rounds then "done" else "too few checks");;
