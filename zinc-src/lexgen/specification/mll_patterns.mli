(* [read scanner named] parses a regular expression; [named] holds those that [let] has defined.
   Raises [diagnostic.Error]. *)
value read : mll_scanner.t -> (string, mll_operand.t) table.t -> mll_operand.t;;
