(* Reads the assembly that a C compiler wrote for the scheme `warped`, on x86-64 or AArch64. *)

(* The first instruction that may call the program's own code, where it should jump. There is none
   if the header has noted that the compiler promises its jumps. *)
value first_suspect : string -> string option;;
