let f = function [< >] -> 0 | x -> 1;;
