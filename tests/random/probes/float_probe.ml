(* The probes that lie outside the seed's subset. *)

(* Observes every bit of a float, apart from the sign and payload of a NaN. *)
let see_float (x : float) =
  if x <> x then probe.see_int 1
  else if x = 0.0 then probe.see_bool (1.0 /. x > 0.0)
  else if x *. 0.5 = x then probe.see_int (if x > 0.0 then 2 else 3)
  else begin
    let (fraction, exponent) = frexp x in
    probe.see_int (int_of_float (ldexp fraction 53));
    probe.see_int exponent
  end;;

(* Their arguments lie in the same field. *)
exception Real of float and Held of mutable int;;
let see_exn = function Real x -> see_float x | Held n -> probe.see_int n | e -> probe.see_exn e;;

type point = {mutable east : float; mutable north : float; mutable up : float};;
