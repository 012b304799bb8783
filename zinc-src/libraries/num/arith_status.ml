let error_when_null_denominator = ref true
and normalize_ratio = ref false
and normalize_ratio_when_printing = ref true
and approx_printing = ref false
and floating_precision = ref 12;;

let get_error_when_null_denominator () = !error_when_null_denominator
and set_error_when_null_denominator wanted = error_when_null_denominator := wanted;;

let get_normalize_ratio () = !normalize_ratio
and set_normalize_ratio wanted = normalize_ratio := wanted;;

let get_normalize_ratio_when_printing () = !normalize_ratio_when_printing
and set_normalize_ratio_when_printing wanted = normalize_ratio_when_printing := wanted;;

let get_approx_printing () = !approx_printing
and set_approx_printing wanted = approx_printing := wanted;;

let get_floating_precision () = !floating_precision
and set_floating_precision digits = floating_precision := digits;;

let arith_status () =
  let show name setting = print_endline (concat [name; " = "; setting]) in
  show "error_when_null_denominator" (string_of_bool !error_when_null_denominator);
  show "normalize_ratio" (string_of_bool !normalize_ratio);
  show "normalize_ratio_when_printing" (string_of_bool !normalize_ratio_when_printing);
  show "approx_printing" (string_of_bool !approx_printing);
  show "floating_precision" (string_of_int !floating_precision);;
