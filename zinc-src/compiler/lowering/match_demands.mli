(* Matching, step 1: each case becomes a list of demands on positions in the matched values.

   Tuples, records and constructors without siblings demand nothing, and vanish. So do variables:
   as no or-pattern binds one, each stands for a fixed place whichever way its case is reached. *)

(* A matched value, or a written tuple that has not been built. *)
type subject = Held of lambda.variable | Unbuilt of subject list;;

(* Positions are unique: [==] compares them, and [number] counts them from 0. *)
type position = {number : int; origin : origin}
and origin = Subject of lambda.variable | Part of part
and part = {parent : position; container : container; index : int; access : access}
and container =
    In_tuple of int
  | In_record of types.label vect
  | In_row of string vect * bool        (* the known labels, and whether there are no others *)
  | In_case of types.constructor

(* A guard may change a mutable field after it has been tested. So in a match with guards, the
   patterns under such a field look at a [Saved] copy of it. *)
and access = Fixed | Changing | Saved;;

(* What a pattern faces: one value, or the components of a tuple that exists only in the source. *)
type place = Whole of position | Spread of place list;;

(* Every test asks whether a position's code lies in a range. The domain says what codes mean. *)
type domain =
    Variant of types.constructor vect
  | Integers
  | Characters
  | Keys                                (* an index in [keys] *)
  | Saving;;                            (* always 0: the test only saves the position *)

type key = Text_key of string | Float_key of string | Symbol_key of types.constructor;;

type demand =
    Test of test
  | Choice of int * demand list list    (* a hash, and two or more alternatives, none empty *)

(* [serial] is unique, and first, so that [=] on tests looks no further. The demands [within] apply
   once the test has passed. *)
and test =
  {serial : int; tested : position; domain : domain; least : int; most : int;
   within : demand list};;

(* A case, or what is left of it. [digest] is the [hash] of its demands. *)
type row = {case : int; guarded : bool; digest : int; demands : demand list};;

type problem =
  {places : place list;                 (* one for each subject *)
   rows : row list;
   bindings : (lambda.variable * place) list vect;      (* for each case *)
   keys : key vect;
   saved : position list;
   position_count : int;
   test_count : int};;

(* Each case is its patterns, and whether it has a guard. This also tells the context the homes of
   assigned variables. *)
value analyse : lower_context.t -> subject list -> (typed.pattern list * bool) list -> problem;;

(* The demands that are met when those of some alternative are. *)
value any_of : demand list list -> demand list;;

(* A sum over the demands, so that it can be updated when one of them is replaced. *)
value hash : demand list -> int;;

(* Adds a number to a hash of a sequence. *)
value mix : int -> int -> int;;

(* The field that holds a part, unless that is in a record of an open type. *)
value offset : part -> int;;
