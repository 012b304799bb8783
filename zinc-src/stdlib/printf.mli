(* Formatted output. A string literal is a format where one is expected. A conversion is [%], then
   C's flags, width and precision, then a letter:

   | letter | arguments |
   |---|---|
   | [d] | an integer |
   | [u] [o] [x] [X] | an integer, shown as 64 bits with no sign |
   | [f] [e] [E] [g] [G] | a float |
   | [s] | a string. [%6s] pads it with spaces on the left and [%-6s] on the right |
   | [c], [b] | a character, a boolean. A width is ignored |
   | [a] | a printer and a value |
   | [t] | a printer alone |
   | [%] | none: it stands for itself |

   Anything but a width before [s] raises [Invalid_argument] when the string arrives. *)

(* ['a] is the type of the function that takes the arguments, ['b] is what a printer is given
   first, and ['c] is what a printer and that function return. *)
type ('a, 'b, 'c) format;;

(* On a channel, standard output and standard error. Text is written as the arguments arrive, up
   to the first conversion that still lacks one. Nothing is flushed. *)
value fprintf : io.out_channel -> ('a, io.out_channel, unit) format -> 'a
and printf : ('a, io.out_channel, unit) format -> 'a
and eprintf : ('a, io.out_channel, unit) format -> 'a;;

(* Into a new string. *)
value sprintf : ('a, unit, string) format -> 'a;;

(* They write the string as it is. *)
value fprint : io.out_channel -> string -> unit
and print : string -> unit
and eprint : string -> unit;;
