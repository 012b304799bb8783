(* The support code of a generated lexer: the headers of runtime/ that its options need. *)

(* The name of the namespace for the lexer of this specification. *)
value unique_name : source.t -> string;;

(* [write out unique options registers] writes the code in the namespace [unique], which it leaves
   open. There [Base] is the class from which the lexer derives. *)
value write : output_text.t -> string -> cpp_rules.lexer_option list -> int -> unit;;
