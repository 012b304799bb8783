type sample == int list;;
let rec sum = function [] -> 0 | n :: rest -> n + sum rest;;
let mean marks = sum marks / list_length marks;;
