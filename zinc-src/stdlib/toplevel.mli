(* Control of the toplevel, where this module is open. A function that fails says why, and stops the
   phrase. In any other program, all but [quit] raise [Failure]. *)

(* Exits with status 0. *)
value quit : unit -> unit;;

(* Runs a source file as if it were typed, up to its first phrase that fails. Adds [.ml] to the name
   if that is missing. *)
value include : string -> unit;;

(* The same, but the definitions go into the module named after the file. *)
value load : string -> unit;;

(* Compiles a [.ml] or [.mli] file, as [zinc compile] does. *)
value compile : string -> unit;;

(* Loads and runs a compiled module. Adds [.zo] to the name if that is missing. *)
value load_object : string -> unit;;

(* Show, or stop showing, the calls of the named global function. *)
value trace : string -> unit
and untrace : string -> unit;;

(* The named function, of type [t -> unit] and writing through [format], starts or stops printing
   the values of type [t]. *)
value install_printer : string -> unit
and remove_printer : string -> unit;;

(* How deep a reply goes into a value, and how many of its parts it shows: 100 and 300 at first. *)
value set_print_depth : int -> unit
and set_print_length : int -> unit;;

(* Whether [compile] prints the types that it infers. *)
value verbose_mode : bool -> unit;;

(* Whether the names that an interface hides are visible, in modules that have a source. *)
value debug_mode : bool -> unit;;

(* Changes the working folder. *)
value cd : string -> unit;;

(* Adds a folder to the search for files and modules. *)
value directory : string -> unit;;
