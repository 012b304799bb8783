(* The text of a command, which is read from left to right. Errors raise [diagnostic.Error], and
   mark their place in it. *)

type t;;

(* [new number text], where the number is that of its first line. *)
value new : int -> string -> t;;

type word = {word : string; at : location.t};;

(* Up to a blank. Quotes, single or double, hold blanks, and are removed. *)
value next : t -> word option
and peek : t -> word option;;

(* The letters that come next, which need no blank after them; and the whole command. *)
value verb : t -> word option
and whole : t -> word;;

(* The string says what is expected. *)
value required : t -> string -> word;;

(* The two parts of a word, around the last of that character. *)
value split : char -> word -> (word * word) option;;

value to_number : word -> int option
and number : word -> int;;

(* A positive number, which is 1 if the command ends here. *)
value count : t -> int;;

value finish : t -> unit;;

(* What has not been read, without blanks at its ends. *)
value rest : t -> string;;

(* The place of the same. The function gives the text to stand for each [$N] outside a string. *)
value rest_as_code : t -> (word -> string) -> location.t;;

value refuse : word -> string -> 'a;;
