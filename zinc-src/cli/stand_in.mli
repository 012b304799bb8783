(* What the stand-ins for ocamllex and ocamlyacc share. *)

(* Ends the command with a status, once the reason has been printed. *)
exception Done of int;;

(* The OCaml whose notations are read, for scripts that test the number. *)
value notation_version : string;;

(* Ends the command with this text on standard output, and the status 0. *)
value answer : string -> 'a;;

(* [misused name usage status complaint] ends it because the command line is wrong. *)
value misused : string -> string -> int -> string -> 'a;;

(* As OCaml's tools write it, and editors read it: File "a.mll", line 3 *)
value file_and_line : location.t -> string;;

(* Whether a word is a flag with two dashes, other than --help. *)
value is_long_flag : string -> bool;;

(* [perform report action] gives the exit status of the action. An error that escapes from it is
   shown by [report], and gives 2. *)
value perform : (diagnostic.t -> unit) -> (unit -> unit) -> int;;
