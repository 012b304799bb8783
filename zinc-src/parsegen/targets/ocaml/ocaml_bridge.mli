(* OCaml text that makes the standard [Parsing] answer for a parser that does not run on its
   engine.

   [Parsing] keeps one global record, which it hands to every action. [Parsing.rhs_start_pos] and
   its kin read two arrays of positions in that record, at and below an index. So a parse of one
   empty rule fetches the record, once. Each parse then takes a window of those arrays, above
   what any enclosing parser uses, and copies a rule's positions there before its action. The
   record's layout is not public, so the text tests it at start-up, and raises [Failure] if it
   differs.

   [Parsing.is_current_lookahead] answers from the tables of the last parse that raised. So a
   parser that fails runs that empty rule again, with tables in which only the waiting token is
   current.

   [Quick_parsing] stands for [Parsing] in the grammar's own code. It gives the same answers, but
   its [symbol_start_pos] tells an empty symbol without a polymorphic comparison. *)
value text : string;;
