let p = function [< succ n >] -> n;;
