(* Reporting an exception that nothing else catches. *)

(* [f g x] is [g x]. If an exception escapes, it flushes standard output, describes the exception
   on standard error, and exits with 2. *)
value f : ('a -> 'b) -> 'a -> 'b;;
