(* Cuts a grammar file into tokens. Any function may raise [diagnostic.Error]. *)

(* The relics of yacc are given as the keywords that they stand for. *)
type keyword = Token | Type | Start | Level of grammar.associativity | Prec;;

type token =
  | Name of string  (* or a literal, with its quotes *)
  | Defining of string  (* a name and the colon after it; its place is the name's *)
  | Number of string
  | Keyword of keyword
  | Angled of grammar.host_type
  | Action of mly.action
  | Prelude of host_code.block  (* [%{ ... %}] *)
  | Mark  (* [%%] *)
  | Bar
  | Colon
  | End_of_text;;

type t;;

(* It stands at the first token. *)
value new : mly.host -> source.t -> t;;

value advance : t -> unit;;

(* The current token, its place, and the place of the one before it. *)
value token : t -> token
and here : t -> location.t
and previous : t -> location.t;;

(* All the text after the current token, as code. *)
value rest : t -> host_code.block;;

value is_literal : string -> bool;;
