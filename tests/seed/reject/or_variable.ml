let f = function [x] | [_; x] -> x;;
