let rec sum = function [] -> 0 | n :: rest -> n + sum rest;;
sum [(1, 2)];;
