(* Every kind of trouble becomes a [Bad], which [parse] reports. *)

let quoted word = "\"" ^ word ^ "\"";;

let integer option word =
  try int_of_string word
  with Failure _ ->
    let cause = "; option " ^ quoted option ^ " expects an integer." in
    raise (Bad ("wrong argument " ^ quoted word ^ cause));;

(* Gives the words that the option leaves. *)
let obey option spec words =
  match spec, words with
  | Unit f, _ -> f (); words
  | _, [] -> raise (Bad ("option " ^ quoted option ^ " needs an argument."))
  | String f, word :: rest -> f word; rest
  | Int f, word :: rest -> f (integer option word); rest
  | Float f, word :: rest -> f (float_of_string word); rest;;

let rec walk specs (other : string -> unit) words =
  match words with
  | [] -> ()
  | word :: rest when word = "" || word.[0] <> '-' -> other word; walk specs other rest
  | option :: rest ->
      if not mem_assoc option specs then raise (Bad ("unknown option: " ^ quoted option ^ "."));
      walk specs other (obey option (assoc option specs) rest);;

let parse specs other =
  match list_of_vect sys.command_line with
  | [] -> ()
  | program :: words ->
      try walk specs other words with Bad cause -> prerr_endline (program ^ ": " ^ cause); exit 2;;
