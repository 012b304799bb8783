(* The C and C++ on a command line, and the runtime that a program gets
   (docs/using/primitives.md). *)

(* -l and -L. *)
value flags : options.flag list;;

(* Whether an operand is C, C++, an object or an archive. *)
value is_foreign : string -> bool;;

(* Whether there is anything to link with the runtime, among these files or the line's flags. *)
value are_given : options.t -> string list -> bool;;

(* [executable session line files image] is a self-contained executable, whose runtime holds those
   files. Raises [diagnostic.Error] unless that has every primitive that the image uses. *)
value executable : units.session -> options.t -> string list -> string -> string;;

(* The same, given a scheme of --via-c and the texts of the C files made from the image. *)
value through_c :
  units.session -> options.t -> string list -> string -> string -> string list -> string;;

(* As [executable], but it is a copy of zinc itself that gets the primitives of the image. *)
value zinc_for : units.session -> options.t -> string list -> string -> string;;

(* Puts the executable with these bytes in this program's place. *)
value start : string -> string vect -> 'a;;

(* [files_before command line] is the C and C++ before the main source, and the line without them. A
   main source may have any name, even that of a C file. *)
value files_before : options.command -> options.t -> string list * options.t;;
