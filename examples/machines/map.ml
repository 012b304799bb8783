(* Partial applications: adds 256 to each of 1000 numbers. The report does not give its [map].
   [quad quad] breaks the value restriction, so only `zinc machine` takes this file. *)
let map f =
  let rec each = function [] -> [] | first :: rest -> f first :: each rest in
  each in
let rec interval n = if n = 0 then [] else n :: interval (n - 1) in
let double f x = f (f x) in
let quad = double double in
let succ n = n + 1 in
map (quad quad succ) (interval 1000);;
