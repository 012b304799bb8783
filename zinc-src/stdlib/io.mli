(* Input and output. Channels are buffered, standard error too, and every open channel is flushed
   when the program ends, however it ends. A failure of the system, or the use of a closed channel,
   raises [sys.Sys_error]. A bad range of a string raises [Invalid_argument]. *)

type in_channel;;
type out_channel;;

exception End_of_file;;

value std_in : in_channel
and stdin : in_channel
and std_out : out_channel
and stdout : out_channel
and std_err : out_channel
and stderr : out_channel;;

(* Ends the program with that status. No handler can catch it. *)
value exit : int -> 'a = 1 "exit";;

(* On standard output. Only [print_newline] flushes. *)
value print_char : char -> unit
and print_string : string -> unit
and print_int : int -> unit
and print_float : float -> unit
and print_endline : string -> unit
and print_newline : unit -> unit;;

(* On standard error. Only [prerr_endline] flushes. *)
value prerr_char : char -> unit
and prerr_string : string -> unit
and prerr_int : int -> unit
and prerr_float : float -> unit
and prerr_endline : string -> unit;;

(* They flush standard output, read a whole line of standard input, and convert it. *)
value read_line : unit -> string
and read_int : unit -> int
and read_float : unit -> float;;

(* They create the file, or empty it. Text and binary files are the same. *)
value open_out : string -> out_channel
and open_out_bin : string -> out_channel;;

value open_in : string -> in_channel
and open_in_bin : string -> in_channel;;

(* They take the flags, the permissions of a new file, and its name. *)
value open_out_gen : sys.open_flag list -> int -> string -> out_channel
and open_in_gen : sys.open_flag list -> int -> string -> in_channel;;

value open_descriptor_out : int -> out_channel = 1 "open_descriptor_out"
and open_descriptor_in : int -> in_channel = 1 "open_descriptor_in";;

(* [close_out] flushes first. On a closed channel all three do nothing. *)
value flush : out_channel -> unit = 1 "flush"
and close_out : out_channel -> unit = 1 "close_out"
and close_in : in_channel -> unit = 1 "close_in";;

value output_char : out_channel -> char -> unit = 2 "output_byte"
and output_string : out_channel -> string -> unit = 2 "output_string";;

(* Writes a range of the string, given by its start and length. *)
value output : out_channel -> string -> int -> int -> unit = 4 "output";;

(* The low 8 bits; the low 32 bits, most significant byte first. *)
value output_byte : out_channel -> int -> unit = 2 "output_byte"
and output_binary_int : out_channel -> int -> unit = 2 "output_binary_int";;

(* They write any data, keeping its sharing and its cycles, in one format that every later release
   can read. A function inside raises [Invalid_argument], and nothing is written. *)
value output_value : out_channel -> 'a -> unit = 2 "output_value"
and output_compact_value : out_channel -> 'a -> unit;;

(* They raise [End_of_file]. [input_binary_int] reads four bytes as a signed number. *)
value input_char : in_channel -> char = 1 "input_byte"
and input_byte : in_channel -> int = 1 "input_byte"
and input_binary_int : in_channel -> int = 1 "input_binary_int";;

(* Drops the LF, and keeps a CR. A last line with no LF is returned, and [End_of_file] follows. *)
value input_line : in_channel -> string = 1 "input_line";;

(* Reads into a range of the string, at most its length, and says how many bytes: 0 at the end. *)
value input : in_channel -> string -> int -> int -> int = 4 "input";;

(* Fills the whole range, or raises [End_of_file]. *)
value really_input : in_channel -> string -> int -> int -> unit = 4 "really_input";;

(* Reads what [output_value] wrote. The type is not checked, and must be the same. Raises
   [End_of_file] if nothing is left, and [Failure] on damaged data. *)
value input_value : in_channel -> 'a = 1 "input_value";;

(* Positions count bytes from 0. [out_channel_length] counts only what has been flushed. *)
value seek_out : out_channel -> int -> unit = 2 "seek_out"
and pos_out : out_channel -> int = 1 "pos_out"
and out_channel_length : out_channel -> int = 1 "out_channel_length"
and seek_in : in_channel -> int -> unit = 2 "seek_in"
and pos_in : in_channel -> int = 1 "pos_in"
and in_channel_length : in_channel -> int = 1 "in_channel_length";;

(* Internal: other names for [input], [really_input] and [output]. *)
value fast_input : in_channel -> string -> int -> int -> int = 4 "input"
and fast_really_input : in_channel -> string -> int -> int -> unit = 4 "really_input"
and fast_output : out_channel -> string -> int -> int -> unit = 4 "output";;

(* Internal: the length of the next line with its LF, or minus the length of what is left. *)
value input_scan_line : in_channel -> int = 1 "input_scan_line";;
