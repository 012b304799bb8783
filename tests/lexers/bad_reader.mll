(* A reading function that gives an impossible count is refused; one that raises loses nothing. *)
rule token = parse ['a'-'z']+ { get_lexeme lexbuf }
{
let attempt lexbuf =
  print_endline
    (try token lexbuf with Invalid_argument name -> "invalid " ^ name | Exit -> "interrupted");;

attempt (create_lexer (fun _ _ -> -1));
attempt (create_lexer (fun _ size -> size + 1));;

let calls = ref 0;;

let read chunk _ =
  incr calls;
  match !calls with 1 | 3 -> replace_string chunk "ab" 0; 2 | 2 -> raise Exit | _ -> 0;;

let lexbuf = create_lexer read in
attempt lexbuf;
attempt lexbuf;;
}
