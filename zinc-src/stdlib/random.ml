(* A counter that steps by an odd number, and so visits all 2^63 integers, seen through a bijection
   that scatters its bits. *)

let counter = ref 0;;

let step = 0x278DDE6E5FD29F05;;  (* 2^62 divided by the golden ratio *)

let scatter x =
  let x = (x lxor (x lsr 30)) * 0x3F58476D1CE4E5B9 in
  let x = (x lxor (x lsr 27)) * 0x14D049BB133111EB in
  x lxor (x lsr 31);;

let next_bits () =
  counter := !counter + step;
  scatter !counter;;

let full_init seeds =
  counter := 0;
  do_vect (fun seed -> counter := scatter (next_bits () + seed)) seeds;;

let init seed = full_init [|seed|];;

(* With 62 bits, the bias of the remainder is below 2^-32. *)
let int bound = (next_bits () lsr 1) mod bound;;

let float bound = ldexp (float_of_int (next_bits () lsr 10)) (-53) *. bound;;
