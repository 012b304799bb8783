(* Natural numbers of any size, as vectors of digits in base 10,000, least significant first:
   factorials, Fibonacci numbers, Karatsuba multiplication and the digits of pi. *)

let base = 10000;;

let normalize a =
  let n = ref (vect_length a) in
  while !n > 0 && a.(!n - 1) = 0 do decr n done;
  if !n = vect_length a then a else sub_vect a 0 !n;;

let of_int n =
  let rec digits n = if n = 0 then [] else n mod base :: digits (n / base) in
  vect_of_list (digits n);;

let digit a i = if i < vect_length a then a.(i) else 0;;
let is_zero a = vect_length a = 0;;

let add a b =
  let n = max (vect_length a) (vect_length b) + 1 in
  let r = make_vect n 0 and carry = ref 0 in
  for i = 0 to n - 1 do
    let s = digit a i + digit b i + !carry in
    if s >= base then begin r.(i) <- s - base; carry := 1 end
    else begin r.(i) <- s; carry := 0 end
  done;
  normalize r;;

let sub a b =
  let r = copy_vect a and borrow = ref 0 in
  for i = 0 to vect_length a - 1 do
    let d = a.(i) - digit b i - !borrow in
    borrow := if d < 0 then 1 else 0;
    r.(i) <- d + !borrow * base
  done;
  if !borrow > 0 then invalid_arg "sub";
  normalize r;;

let divide a k =
  let r = make_vect (vect_length a) 0 and rest = ref 0 in
  for i = vect_length a - 1 downto 0 do
    let d = !rest * base + a.(i) in
    r.(i) <- d / k;
    rest := d mod k
  done;
  normalize r;;

let schoolbook a b =
  let r = make_vect (vect_length a + vect_length b) 0 in
  for i = 0 to vect_length a - 1 do
    let carry = ref 0 in
    for j = 0 to vect_length b - 1 do
      let t = r.(i + j) + a.(i) * b.(j) + !carry in
      r.(i + j) <- t mod base;
      carry := t / base
    done;
    r.(i + vect_length b) <- !carry
  done;
  normalize r;;

let shift a n = if is_zero a then a else concat_vect (make_vect n 0) a;;

let halves a n =
  if vect_length a <= n then a, [||]
  else normalize (sub_vect a 0 n), sub_vect a n (vect_length a - n);;

let rec mul a b =
  if min (vect_length a) (vect_length b) < 32 then schoolbook a b
  else begin
    let n = max (vect_length a) (vect_length b) / 2 in
    let (a0, a1) = halves a n and (b0, b1) = halves b n in
    let low = mul a0 b0 and high = mul a1 b1 in
    let middle = sub (mul (add a0 a1) (add b0 b1)) (add low high) in
    add low (add (shift middle n) (shift high (2 * n)))
  end;;

let rec pow a n =
  if n = 0 then of_int 1
  else let h = pow a (n / 2) in if n mod 2 = 0 then mul h h else mul a (mul h h);;

let to_string a =
  let s = make_string (4 * vect_length a) `0` in
  for i = 0 to vect_length a - 1 do
    let d = string_of_int a.(i) in
    blit_string d 0 s (string_length s - 4 * i - string_length d) (string_length d)
  done;
  let rec start i = if nth_char s i = `0` then start (i + 1) else i in
  if is_zero a then "0" else sub_string s (start 0) (string_length s - start 0);;

let rec factorial n = if n = 0 then of_int 1 else mul (of_int n) (factorial (n - 1));;

let fibonacci n =
  let rec loop a b n = if n = 0 then a else loop b (add a b) (n - 1) in
  loop (of_int 0) (of_int 1) n;;

(* one * arctan (1 / x) *)
let arctan one x =
  let rec series total term k =
    if is_zero term then total
    else
      series ((if k mod 4 = 1 then add else sub) total (divide term k))
        (divide term (x * x)) (k + 2) in
  series (of_int 0) (divide one x) 1;;

let pi digits =
  let one = pow (of_int 10) (digits + 8) in
  divide (sub (mul (of_int 16) (arctan one 5)) (mul (of_int 4) (arctan one 239))) 100000000;;

let report name a =
  let s = to_string a and sum = ref 0 in
  for i = 0 to string_length s - 1 do sum := !sum + int_of_char (nth_char s i) - 48 done;
  print_string (name ^ " = " ^ sub_string s 0 20 ^ "..., ");
  print_int (string_length s); print_string " digits with sum "; print_int !sum; print_newline ();;

report "3000!" (factorial 3000);;
report "fib 10000" (fibonacci 10000);;
report "7^40000" (pow (of_int 7) 40000);;
report "pi" (pi 2500);;
