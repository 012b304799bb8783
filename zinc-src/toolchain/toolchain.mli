(* Compiles C and C++, and links them with the installed runtime, by the system's compiler. The
   environment chooses it and its flags: see docs/using/primitives.md. *)

type input =
    Cpp of string
  | C of string
  | Object of string
  | Archive of string
  | Library of string                   (* the name after -l *)
  | Translated of string * string list;;        (* a scheme of --via-c, and the texts of C files *)

(* By the file's suffix. *)
value input_of_file : string -> input option;;

(* Whether the lean runtime will do for this image. It has no line editor, and none of the
   primitives of runtime/libraries/. *)
value is_lean : string -> bool;;

(* The file of the installed zincrun: the lean one, or the whole. *)
value ready_made : bool -> string;;

type request =
  {inputs : input list;
   header_folders : string list;
   library_folders : string list;
   wanted : string list;                (* symbols to take from archives, though unused there *)
   lean : bool};;

(* [runtime] is the bytes of a zincrun, which is static unless a library does not allow that. *)
type linked = {runtime : string; files_read : string list};;

(* The compiler's messages go to standard error. Raises [diagnostic.Error] if it fails. *)
value link : request -> linked;;
