(* Complete matches, handlers and parsers draw no warning; only the last line does. *)
let bytes = function '\000'..'\127' -> 0 | '\128'..'\255' -> 1;;
let guarded = function Some n when n > 0 -> 0 | Some _ -> 1 | None -> 2;;
let saved = function ref true when false -> 0 | ref true -> 1 | ref false -> 2;;
let handler f = try f () with Not_found -> 0;;
let parser = function [< '1; '2 >] -> 0;;
let last () () = function true -> 0;;
