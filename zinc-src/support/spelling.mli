(* Guessing what a misspelt name was meant to be. *)

(* [closest name candidates] gives the nearest candidates, sorted, if they are near enough to be
   worth suggesting. It never gives the name itself. *)
value closest : string -> string list -> string list;;
