(* Streams: sequences that are computed on demand, and consumed by reading. [[< ... >]] builds and
   parses them. *)

type 'a stream;;

(* A parser raises [Parse_failure] when none of its cases starts, and [Parse_error] when one starts
   and cannot finish. *)
exception Parse_failure and Parse_error;;

(* Removes the first element and returns it. Raises [Parse_failure] if there is none. *)
value stream_next : 'a stream -> 'a;;

(* The same, but an element that fails the test stays, and [Parse_failure] is raised. *)
value stream_check : ('a -> bool) -> 'a stream -> 'a;;

(* Raises [Parse_failure] unless the stream is empty. *)
value end_of_stream : 'a stream -> unit;;

(* The first element and a stream of the others, consuming nothing. Raises [Parse_failure] if the
   stream is empty. *)
value stream_get : 'a stream -> 'a * 'a stream;;

(* Calls the function once for each element, on demand. [Parse_failure] or [End_of_file] from it
   ends the stream for good; any other exception reaches the reader. *)
value stream_from : (unit -> 'a) -> 'a stream;;

(* The characters of the string, which is not copied. *)
value stream_of_string : string -> char stream;;

(* Reads one character from the channel for each element that is looked at. *)
value stream_of_channel : io.in_channel -> char stream;;

(* Applies the function to each element, and removes the element when the function has returned.
   [Parse_failure] from the function ends the loop quietly. *)
value do_stream : ('a -> unit) -> 'a stream -> unit;;

(* Internal. The first element, which stays, and the result of a parser; both raise [Parse_error]
   in place of [Parse_failure]. *)
value stream_require : 'a stream -> 'a
and parser_require : ('a stream -> 'b) -> 'a stream -> 'b;;
