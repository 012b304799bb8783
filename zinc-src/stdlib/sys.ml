(* The constants of [sys]. Its functions are all primitives. *)

value arguments : unit -> string vect = 1 "command_line"
and is_interactive : unit -> bool = 1 "is_interactive";;

let command_line = arguments ();;

let interactive = is_interactive ();;

let s_irusr = 0o400 and s_iwusr = 0o200 and s_ixusr = 0o100;;
let s_irgrp = 0o040 and s_iwgrp = 0o020 and s_ixgrp = 0o010;;
let s_iroth = 0o004 and s_iwoth = 0o002 and s_ixoth = 0o001;;
let s_irall = 0o444 and s_iwall = 0o222 and s_ixall = 0o111;;
let s_isuid = 0o4000 and s_isgid = 0o2000;;

let word_size = 64;;
let max_vect_length = 0x3FFFFFFFFFFFFF;;
let max_string_length = 0x1FFFFFFFFFFFFF7;;
