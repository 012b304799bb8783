(* The table of targets. *)

#open "mll";;

let no_checks _ _ = ();;

let raises_failure = "raises `Failure \"lexing: empty token\"`";;

let zinc =
  {called = "zinc"; host = Ml host_code.zinc; suffix = ".ml"; vet = no_checks;
   on_failure = raises_failure; emit = zinc_target.write};;

let cpp =
  {blanks_at = cpp_code.skip_blanks; escape_at = cpp_code.read_escape;
   block_at = cpp_code.read_block; signature_at = cpp_code.read_signature;
   struct_at = cpp_code.read_struct};;

let all = [
  zinc;
  {called = "ocaml"; host = Ml host_code.ocaml; suffix = ".ml"; vet = no_checks;
   on_failure = raises_failure; emit = ocaml_target.write};
  {called = "c++"; host = Foreign cpp; suffix = ".hpp"; vet = cpp_rules.vet;
   on_failure = "throws `NoMatch`"; emit = cpp_target.write}
];;

let named name = find (fun target -> target.called = name) all;;
