(* The table of targets. *)

#open "host_code";;

let zinc = {called = "zinc"; host = Ml host_code.zinc; suffix = ".ml"; emit = zinc_target.write};;

let all = [
  zinc
];;

let named name = find (fun target -> target.called = name) all;;
