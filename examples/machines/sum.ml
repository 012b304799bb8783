(* Builds a list and takes it apart: the list itself is 20000 words. *)
let rec sum = function [] -> 0 | first :: rest -> first + sum rest in
let rec interval n = if n = 0 then [] else n :: interval (n - 1) in
sum (interval 10000);;
