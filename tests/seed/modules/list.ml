(* This does not replace the library's module among those open by default. *)
let rev = 77;;
