(* A handler hands control to the caller. Input is asked for only when it could change the answer,
   and again after each [eof]. *)
{
type answer = Token of string | Waiting of (unit -> answer)

let pending = ref ["ke"; "y=va"; "lue 1"; "2."; ";"; ";"; "x"; ""; ""; "y"; ""; ""]

let read bytes _ =
  let text = List.hd !pending in
  pending := List.tl !pending;
  Printf.printf "read %S\n" text;
  String.blit text 0 bytes 0 (String.length text);
  String.length text
}
refill { fun resume lexbuf -> Waiting (fun () -> resume lexbuf) }

rule token mark = parse
  | ' ' { token (mark ^ "_") lexbuf }
  | (['a'-'z']+ as key) '=' (['a'-'z']+ as data) { Token (mark ^ key ^ ":" ^ data) }
  | ['0'-'9']+ ('.' ['0'-'9']+)? { Token (mark ^ Lexing.lexeme lexbuf) }
  | 'x' eof eof 'y' { Token "across the end" }
  | _ as mark { Token (String.make 1 mark) }
  | eof { Token "end" }
  (* long *)
{
let lexbuf = Lexing.from_function read

let rec drive = function
  | Waiting resume -> print_endline "waiting"; drive (resume ())
  | Token text ->
      Printf.printf "%s %d\n" text (Lexing.lexeme_end lexbuf);
      if text <> "end" then drive (token ">" lexbuf)

let () = drive (token ">" lexbuf)
}
