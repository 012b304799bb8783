(* A refill handler hands control back to the caller, who resumes the token later. *)
{
type answer = Token of string | Waiting of (unit -> answer);;

let pending = ref ["ke"; "y=va"; "lue 1"; "2."; "x"; ""];;

let read chunk _ =
  let text = hd !pending in
  pending := tl !pending;
  replace_string chunk text 0;
  string_length text;;
}
refill { fun resume lexbuf -> Waiting (fun () -> resume lexbuf) }

rule token mark = parse
  | ' '                                               { token (mark ^ "_") lexbuf }
  | (['a'-'z']+ as key) '=' (['a'-'z']+ as data)      { Token (mark ^ key ^ ":" ^ data) }
  | ['0'-'9']+ ('.' ['0'-'9']+)?                      { Token (mark ^ get_lexeme lexbuf) }
  | _ as c                                            { Token (mark ^ string_of_char c) }
  | eof                                               { Token "end" }
{
let lexbuf = create_lexer read;;

let rec drive = function
  | Waiting resume -> print_endline "waiting"; drive (resume ())
  | Token text -> print_endline text; if text <> "end" then drive (token ">" lexbuf);;

drive (token ">" lexbuf);;
}
