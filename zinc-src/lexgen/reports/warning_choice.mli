(* Which of the generator's warnings are shown, and which are errors: the flag [-w]. *)

type level = Off | On | Fatal;;

type t;;

(* Every warning is on. *)
value new : unit -> t;;

(* Obeys a list such as "-missing-case,@unused-clause": [-] turns a warning off, [+] or no sign on,
   and [@] makes it an error. The name "all" stands for every one. Raises [diagnostic.Error]. *)
value obey : t -> string -> unit;;

value level : t -> diagnostic.t -> level;;

(* Turns off the warnings of [lexer_advice]; and says whether all those are off. *)
value drop_advice : t -> unit
and wants_no_advice : t -> bool;;
