(* Stream expressions and parsers, as calls of the library's [stream_core]. Both are given the
   function that lowers an expression. *)

value build : lower_context.t -> (typed.expr -> lambda.t) -> typed.stream_item list -> lambda.t;;

(* The cases of a parser, run on the stream in this variable. *)
value parse :
  lower_context.t -> (typed.expr -> lambda.t) -> location.t -> lambda.variable ->
  typed.parser_case list -> lambda.t;;
