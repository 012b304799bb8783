(* Command lines: how they are described, read and explained. *)

(* [argument] is what the help calls the flag's argument, or "" if it takes none. One that is
   written as "[=NAME]" must be joined to the flag, and is "" if it is left out. *)
type flag = {flag : string; argument : string; meaning : string};;

type command =
  {name : string;                       (* as typed: "zinc run" *)
   usage : string;                      (* what follows the name *)
   about : string;
   flags : flag list;
   (* Whether everything after the first operand is an operand too. *)
   passes_on : bool};;

type t;;

(* [perform command action arguments] reads the arguments and gives them to the action, or prints
   the help if they ask for it. It reports any error, and gives the exit status. *)
value perform : command -> (t -> unit) -> string list -> int;;

(* Exits with that status, or reports that standard output could not be written and exits with 1. *)
value leave : int -> 'a;;

(* [resume command line arguments] has the flags of both, and the operands of the arguments. *)
value resume : command -> t -> string list -> t;;

value operands : t -> string list;;

(* The only operand; the string says what it should be. *)
value operand : t -> string -> string;;

value has : t -> flag -> bool
and all : t -> flag -> string list
and optional : t -> flag -> string option
and required : t -> flag -> string;;

(* They end an action: the command line is wrong. The second takes the words of a plain error. *)
value wrong : diagnostic.t -> 'a
and complain : string -> 'a;;

(* Reports a wrong command line of the named command, and gives the exit status. *)
value report_wrong : string -> diagnostic.t -> int;;
