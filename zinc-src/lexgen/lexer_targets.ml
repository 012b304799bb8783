(* The table of targets. *)

#open "mll";;

let no_checks _ _ = ();;

let zinc =
  {called = "zinc"; host = Ml host_code.zinc; suffix = ".ml"; vet = no_checks;
   emit = zinc_target.write};;

let cpp =
  {block_at = cpp_code.read_block; signature_at = cpp_code.read_signature;
   struct_at = cpp_code.read_struct};;

let all = [
  zinc;
  {called = "ocaml"; host = Ml host_code.ocaml; suffix = ".ml"; vet = no_checks;
   emit = ocaml_target.write};
  {called = "c++"; host = Foreign cpp; suffix = ".hpp"; vet = cpp_rules.vet;
   emit = cpp_target.write}
];;

let named name = find (fun target -> target.called = name) all;;
