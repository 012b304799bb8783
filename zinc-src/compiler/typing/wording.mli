(* Small pieces of the type checker's messages. *)

(* [strings.quote] and [strings.counted], for the modules that open this one. *)
value quote : string -> string
and count : int -> string -> string;;

value ordinal : int -> string;;

(* Quoted names, as "a, b and c". A long list is cut short. *)
value enumerate : string list -> string;;

value printer : type_env.t -> type_printer.t;;

(* Types that are longer than this do not read well within a sentence. *)
value longest_in_a_sentence : int;;

(* The text of a type, quoted, and broken into lines that start at this column of a note. *)
value folded : int -> string -> string;;

(* The text of a type, quoted. A long one starts a new line, and is [folded]. *)
value quote_shown : string -> string;;

(* The same for a type, with its variables lettered afresh. *)
value quote_type : type_env.t -> types.t -> string;;

(* [mismatch at subject found expected] is the error for an expression or a pattern of the wrong
   type, given the texts of both types. Long ones go in notes. *)
value mismatch : location.t -> string -> string -> string -> diagnostic.t;;

(* The name, if the expression is a variable. *)
value name_of : typed.expr -> string option;;

(* The types of the parameters of a function, and that of its result. *)
value split_function : type_env.t -> types.t -> types.t list * types.t;;

(* Adds a line of advice, if there is one. *)
value advise : string option -> diagnostic.t -> diagnostic.t;;

(* An explanation adds itself to a diagnostic. This is the first that applies, or else the last
   argument. *)
value likeliest : 'explanation option list -> 'explanation -> 'explanation;;
