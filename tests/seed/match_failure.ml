(* Match_failure carries the file's base name, and the bytes of the construct that failed. *)
let report f =
  try f [] with Match_failure (file, start, stop) -> printf.printf "%s %d %d\n" file start stop;;
report (function [_] -> ());;
report (fun l -> match l with [_] -> ());;
report (fun l when l <> [] -> ());;
report (fun l -> let [_] = l in ());;
