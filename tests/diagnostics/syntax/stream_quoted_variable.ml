let f = function [< 'a' >] -> 0;;
