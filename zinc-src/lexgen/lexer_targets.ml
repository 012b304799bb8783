(* The table of targets. *)

#open "host_code";;

let zinc = {called = "zinc"; host = Ml host_code.zinc; suffix = ".ml"; emit = zinc_target.write};;

let all = [
  zinc;
  {called = "ocaml"; host = Ml ocaml; suffix = ".ml"; emit = ocaml_target.write}
];;

let named name = find (fun target -> target.called = name) all;;
