(* The table of a lookup of keywords, as C++. *)

(* What a run does when it has found a key. *)
type sequel =
  | Stop of int  (* ends as in this state, after the name *)
  | Enter of int  (* goes on in this state, after the name *)
  | Enter_within of int;;  (* goes on in this state after a whole key, perhaps within the name *)

type t = {
  keywords : cpp_keywords.t;
  sequels : sequel list;  (* the table holds indices of this list or, if it is empty, states *)
  definition : string  (* a type of runtime/keywords.hpp, and an initialiser *)
};;

(* For the names that begin in a state, if [cpp_keywords] finds a lookup there. *)
value find : automaton.t -> int -> t option;;
