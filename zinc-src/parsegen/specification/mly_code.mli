(* The pieces of a grammar file that are in the host language. Each function takes the offset of the
   last sign before the piece, where the block's place begins, and may raise [diagnostic.Error]. *)

(* From [{] to the [}] that balances it. *)
value action : mly.host -> source.t -> int -> mly.action;;

(* From the brace of [%{] to that of [%}]. *)
value header : mly.host -> source.t -> int -> host_code.block;;

(* From the second [%%] to the end of the file. *)
value trailer : mly.host -> source.t -> int -> host_code.block;;

(* From [<] to [>]. It also gives the offset after that. *)
value host_type : source.t -> int -> grammar.host_type * int;;

value has_type_variable : grammar.host_type -> bool;;
