(* The process and the operating system. *)

(* The system's message. For a named file, the name and ": " come first. *)
exception Sys_error of string;;

(* An interrupt, after [catch_break true]. *)
exception Break;;

type file_perm == int;;

(* As in POSIX. The last two change nothing. *)
type open_flag =
  | O_RDONLY | O_WRONLY | O_RDWR | O_APPEND | O_CREAT | O_TRUNC | O_EXCL | O_BINARY | O_TEXT;;

(* Item 0 is the program. *)
value command_line : string vect;;

(* Whether this is the toplevel. *)
value interactive : bool;;

(* The same as [io.exit]. *)
value exit : int -> 'a = 1 "exit";;

(* On descriptors. The permissions are those of a new file. *)
value open : string -> open_flag list -> file_perm -> int = 3 "open_file"
and close : int -> unit = 1 "close_descriptor";;

value remove : string -> unit = 1 "remove_file"
and chdir : string -> unit = 1 "change_folder";;

(* The old name, then the new. *)
value rename : string -> string -> unit = 2 "rename_file";;

(* Raises [Not_found]. *)
value getenv : string -> string = 1 "getenv";;

(* Runs a shell command, and gives the raw result of C's [system]: 768 for exit code 3. *)
value system_command : string -> int = 1 "system_command";;

(* The processor time used, in seconds. *)
value time : unit -> float = 1 "processor_time";;

(* Whether an interrupt raises [Break], or ends the program as it does at first. *)
value catch_break : bool -> unit = 1 "catch_break";;

(* Permission to read, write and execute: for the user, the group, the others, and all three. *)
value s_irusr : file_perm and s_iwusr : file_perm and s_ixusr : file_perm
and s_irgrp : file_perm and s_iwgrp : file_perm and s_ixgrp : file_perm
and s_iroth : file_perm and s_iwoth : file_perm and s_ixoth : file_perm
and s_irall : file_perm and s_iwall : file_perm and s_ixall : file_perm;;

(* Set the user and the group on execution. *)
value s_isuid : file_perm and s_isgid : file_perm;;

(* Internal: the bits in a word, and the lengths past which [Invalid_argument] is raised rather
   than [Out_of_memory]. *)
value word_size : int
and max_vect_length : int
and max_string_length : int;;
