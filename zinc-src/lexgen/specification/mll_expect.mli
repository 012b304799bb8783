(* The steps of a recursive descent over the tokens. A string argument named [what] says what is
   wanted, for the [diagnostic.Error] if it is not there. *)

value describe : mll_scanner.token -> string;;

(* [expected scanner what] fails at the current token. *)
value expected : mll_scanner.t -> string -> 'a;;

(* For a reserved word or a sign. [accept] and [expect] go past it. *)
value looking_at : mll_scanner.t -> string -> bool
and accept : mll_scanner.t -> string -> bool
and expect : mll_scanner.t -> string -> unit;;

(* [name scanner what] *)
value name : mll_scanner.t -> string -> regexp.name;;
