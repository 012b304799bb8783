(* Between RML and ZINC. *)

let means_failure = function Failure _ | Not_found -> true | _ -> false;;
