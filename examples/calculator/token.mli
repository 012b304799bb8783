(* What the scanner gives the parser. An interface that declares no value needs no .ml file. *)

type t = Number of float | Name of string | Symbol of char;;
