(* With no types to consult, the library's constructors would pass for variables. *)

#open "term";;

let exn = {family_name = "exn"} and option = {family_name = "option"};;

let label family rank spelling width =
  {spelling = spelling; family = family; rank = rank; width = width; naked = false};;

let failure = label exn 0 "Failure" 1
and invalid_argument = label exn 1 "Invalid_argument" 1
and division_by_zero = label exn 2 "Division_by_zero" 0
and match_failure = label exn 3 "Match_failure" 3;;

let predefined =
  [failure; invalid_argument; division_by_zero; match_failure; label exn 4 "Not_found" 0;
   label exn 5 "Exit" 0; label exn 6 "Out_of_memory" 0; label exn 7 "End_of_file" 0;
   label option 0 "None" 0; label option 1 "Some" 1];;
