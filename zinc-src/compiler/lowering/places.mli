(* Keeping places true as code is moved from one function into another. *)

(* Whether the instruction can raise, and so needs a place. *)
value can_raise : opcode.t -> bool;;

(* [extend inner caller] is where [inner] ends up when its function is inlined at [caller]. A very
   long chain loses its middle, and has a site with no name there. *)
value extend : lambda.place -> lambda.place -> lambda.place;;

(* What is true of both. *)
value common : lambda.place -> lambda.place -> lambda.place;;

(* [rebuild caller change term] is [lambda_tools.rebuild], which also extends the term's place. *)
value rebuild : lambda.place -> (lambda.t -> lambda.t) -> lambda.t -> lambda.t;;

(* A function's body, to be put in place of a call. The functions inside it are left alone: they
   will have frames of their own. *)
value inlined : lambda.place -> lambda.t -> lambda.t;;
