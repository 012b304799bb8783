(* The fast Fourier transform, twice: in place on vectors of floats, and recursively on
   records of complex numbers. Both multiply polynomials. *)

let pi = 4.0 *. atan 1.0;;

let swap v i j = let t = v.(i) in v.(i) <- v.(j); v.(j) <- t;;

let bit_reverse re im =
  let n = vect_length re in
  let j = ref 0 in
  for i = 0 to n - 2 do
    if i < !j then begin swap re i !j; swap im i !j end;
    let k = ref (n / 2) in
    while !k <= !j do j := !j - !k; k := !k / 2 done;
    j := !j + !k
  done;;

let fft sign re im =
  let n = vect_length re in
  bit_reverse re im;
  let half = ref 1 in
  while !half < n do
    let angle = sign *. pi /. float_of_int !half in
    for k = 0 to !half - 1 do
      let wr = cos (angle *. float_of_int k) and wi = sin (angle *. float_of_int k) in
      let i = ref k in
      while !i < n do
        let j = !i + !half in
        let tr = wr *. re.(j) -. wi *. im.(j) and ti = wr *. im.(j) +. wi *. re.(j) in
        re.(j) <- re.(!i) -. tr;
        im.(j) <- im.(!i) -. ti;
        re.(!i) <- re.(!i) +. tr;
        im.(!i) <- im.(!i) +. ti;
        i := j + !half
      done
    done;
    half := 2 * !half
  done;;

let round x = int_of_float (floor (x +. 0.5));;
let coefficient p i = if i < vect_length p then float_of_int p.(i) else 0.0;;

let multiply_in_place p q =
  let n = 2 * vect_length p in
  let pr = init_vect n (coefficient p) and pim = make_vect n 0.0 in
  let qr = init_vect n (coefficient q) and qim = make_vect n 0.0 in
  fft 1.0 pr pim;
  fft 1.0 qr qim;
  for i = 0 to n - 1 do
    let r = pr.(i) *. qr.(i) -. pim.(i) *. qim.(i) in
    pim.(i) <- pr.(i) *. qim.(i) +. pim.(i) *. qr.(i);
    pr.(i) <- r
  done;
  fft (-1.0) pr pim;
  map_vect (fun x -> round (x /. float_of_int n)) pr;;

type complex = { re : float; im : float };;

let add a b = { re = a.re +. b.re; im = a.im +. b.im };;
let sub a b = { re = a.re -. b.re; im = a.im -. b.im };;
let mul a b = { re = a.re *. b.re -. a.im *. b.im; im = a.re *. b.im +. a.im *. b.re };;
let polar angle = { re = cos angle; im = sin angle };;

let rec transform sign v =
  let n = vect_length v in
  if n = 1 then v
  else begin
    let even = transform sign (init_vect (n / 2) (fun i -> v.(2 * i))) in
    let odd = transform sign (init_vect (n / 2) (fun i -> v.(2 * i + 1))) in
    let result = make_vect n v.(0) in
    for k = 0 to n / 2 - 1 do
      let t = mul (polar (sign *. 2.0 *. pi *. float_of_int k /. float_of_int n)) odd.(k) in
      result.(k) <- add even.(k) t;
      result.(k + n / 2) <- sub even.(k) t
    done;
    result
  end;;

let multiply_recursively p q =
  let n = 2 * vect_length p in
  let spectrum p = transform 1.0 (init_vect n (fun i -> { re = coefficient p i; im = 0.0 })) in
  let a = spectrum p and b = spectrum q in
  map_vect (fun z -> round (z.re /. float_of_int n))
    (transform (-1.0) (init_vect n (fun i -> mul a.(i) b.(i))));;

let polynomial n seed = init_vect n (fun i -> (i * i * seed + i + seed) mod 101);;

let checksum v =
  let h = ref 0 in
  do_vect (fun c -> h := (!h * 31 + c) mod 1000000007) v;
  !h;;

let test name multiply n times =
  let sum = ref 0 in
  for seed = 1 to times do
    sum := !sum + checksum (multiply (polynomial n seed) (polynomial n (seed + 7)))
  done;
  print_string name; print_string " "; print_int n; print_string ": "; print_int !sum;
  print_newline ();;

test "in place" multiply_in_place 512 20;;
test "recursive" multiply_recursively 512 20;;
test "in place" multiply_in_place 16384 2;;
test "recursive" multiply_recursively 8192 1;;
