(* The toplevel fills this list, by the name of its global, when it starts. *)
let services = ref ([] : (string * (obj.obj -> unit)) list);;

let ask name argument =
  if not mem_assoc name !services then failwith (name ^ ": only in the toplevel");
  assoc name !services (obj.repr argument);;

let quit () = exit 0;;
let include name = ask "include" name;;
let load name = ask "load" name;;
let compile name = ask "compile" name;;
let load_object name = ask "load_object" name;;
let trace name = ask "trace" name;;
let untrace name = ask "untrace" name;;
let install_printer name = ask "install_printer" name;;
let remove_printer name = ask "remove_printer" name;;
let set_print_depth depth = ask "set_print_depth" depth;;
let set_print_length length = ask "set_print_length" length;;
let verbose_mode wanted = ask "verbose_mode" wanted;;
let debug_mode wanted = ask "debug_mode" wanted;;
let cd folder = ask "cd" folder;;
let directory folder = ask "directory" folder;;
