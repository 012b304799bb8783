(* Match_failure names the file and the bytes; a handler passes on what it does not match. *)
let report f =
  try f () with Match_failure (file, first, last) -> printf.printf "%s %d %d\n" file first last;;
report (fun () -> match 1 with 0 -> ());;
report (fun () -> (function [] -> ()) [1]);;
report (fun () -> let [_] = [] and u = print_string "evaluated " in u);;
try (try raise (Failure "b") with Failure "a" -> () | Failure _ when false -> ()) with
  Failure s -> print_endline s;;
