(* Regular expressions, over bytes. In a string literal each backslash below is doubled.

   - `.` is any byte but a newline.
   - `r*`, `r+` and `r?` are any number of `r`, one or more, and one or none. Nothing is lazy:
     `r*?` is `r*`.
   - `[a-z_]` is a set, and `[^a-z_]` all other bytes. Put `]` first, and `-` first or last.
   - `^` is the start of a line, where it begins a pattern, a group or an alternative. `$` is the
     end of a line, where it ends one.
   - `r\|s` is either.
   - `\(r\)` is a group. Groups are numbered by their openings, and the first 9 can be asked for.
   - `\1` to `\9` are the text of that group, and fail if it has none.
   - `\w` is an ASCII letter, a digit or `_`, and `\W` any other byte.
   - `\<` and `\>` are the start and the end of a word. `\b` is either, or an end of the text, and
     `\B` any other place.
   - A backslash and a backquote are the start of the whole text, and `\'` is its end.
   - `\c` is any other byte `c` itself, so `\n` is the letter.

   Of the matches that start at one place, the longest is taken. Among equals, the left side of an
   alternative and the longer repetition come first. A repeated group holds its last round.

   Without a back reference, one match or search takes time in proportion to the length of the
   text, times that of the pattern at worst. *)

type regexp;;

(* The second ignores the case of ASCII and Latin-1 letters. A malformed pattern raises
   [Failure]. *)
value regexp : string -> regexp
and regexp_case_fold : string -> regexp;;

(* Whether a match starts at that position. It need not reach the end of the text. *)
value string_match : regexp -> string -> int -> bool;;

(* The nearest start of a match, from that position up to the text's length or down to 0. They
   raise [Not_found], also for a position outside the text. *)
value search_forward : regexp -> string -> int -> int
and search_backward : regexp -> string -> int -> int;;

(* The last match, which every successful match or search replaces. [matched_string] must be given
   the same text again. *)
value match_beginning : unit -> int
and match_end : unit -> int
and matched_string : string -> string;;

(* The same for a group of that match; group 0 is all of it. They raise [Not_found] if the group
   took no part, and [Invalid_argument] outside 0 to 9. *)
value group_beginning : int -> int
and group_end : int -> int
and matched_group : int -> string -> string;;

(* [global_replace r template text] replaces each match, from the left. In the template, [\0] to
   [\9] are the groups and [\\] is a backslash; a backslash at its end raises [Failure]. After an
   empty match the search moves on by one byte. *)
value global_replace : regexp -> string -> string -> string
and replace_first : regexp -> string -> string -> string;;

(* The same, with the result of a function. It is given the whole text, and finds the match by
   [matched_string] or [matched_group]. *)
value global_substitute : regexp -> (string -> string) -> string -> string
and substitute_first : regexp -> (string -> string) -> string -> string;;

(* The pieces between the matches. One match at the very start is skipped, and an empty last piece
   is dropped: commas split [",,a,,"] into [[""; "a"; ""]]. *)
value split : regexp -> string -> string list;;

(* At most that many pieces, of which the last is all the rest. 0 or less is no limit. *)
value bounded_split : regexp -> string -> int -> string list;;

(* With a separator, and without. *)
value join : string -> string list -> string
and concat : string list -> string;;

(* The first [n] bytes, under two names; all but those; the last [n]. They raise
   [Invalid_argument]. *)
value string_before : string -> int -> string
and first_chars : string -> int -> string
and string_after : string -> int -> string
and last_chars : string -> int -> string;;

(* [printf.sprintf]. *)
value format : ('a, unit, string) printf.format -> 'a;;
