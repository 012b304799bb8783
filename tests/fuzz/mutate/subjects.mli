(* The readers under test. Any exception that escapes from a trial is a fault. *)

type outcome = Accepted | Refused;;

(* Given the library's folder and some samples, each makes a trial: a function that damages one
   sample at random, leaves it in the working folder, and reads it. *)

(* Sources and interfaces, through every pass of the compiler. *)
value sources : string -> string list -> unit -> outcome;;

(* Lexer specifications, through every pass of the generator. *)
value lexers : string -> string list -> unit -> outcome;;

(* Grammars, through every pass and report of the parser generator. *)
value grammars : string -> string list -> unit -> outcome;;

(* RML in both dialects, through every pass, and the linker if it is a program. *)
value rules : string -> string list -> unit -> outcome;;

(* The .zi and .zo files, in the working folder, of modules that main.ml uses. The program must come
   out the same, unless the file has no source and is refused by name. *)
value compiled_files : string -> string list -> unit -> outcome;;
