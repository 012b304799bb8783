(* The directives that only the toplevel has. The parser reads the others, such as [#open]. *)

type t =
    Quit
  | Use of string
  | Backtrace
  | Help
  | Ignored;;                           (* unknown: a warning has said what to write instead *)

(* Between two phrases: reads the next, if it is one of these. Raises [diagnostic.Error]. *)
value read : cursor.t -> t option;;

(* The answer to [#help]. *)
value help : string;;
