let rec sum = function [] -> 0 | n :: rest -> n + sum rest;;
let marks = [12, 15, 19];;
sum marks;;
