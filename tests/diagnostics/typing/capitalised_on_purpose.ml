(* None of these draws a warning. *)
let Pi = 3.14;;
let (Nome : int option) = None;;
let rec Fact N = if N = 0 then 1 else N * Fact (N - 1);;
let Swap (A, B) = (B, A);;
let (Q, R) = (7 / 2, 7 mod 2);;
let local x = let Half = x / 2 and F y = y and (D, M) = (x, x) in F D;;
let alias = function [] -> [] | _ :: _ as L -> L;;
let rest = function [< 'x; Rest >] -> Rest;;
for I = 1 to 2 do () done;;
