let sums text = Sums.main Scan.token (Lexing.from_string text)
let classic text = Classic.main Scan.word (Lexing.from_string text)

let run parse text =
  Printf.printf "> %s\n" text;
  try Printf.printf "= %d\n" (parse text) with Parsing.Parse_error ->
    Printf.printf "Parse_error; waiting: %b %b\n" (Parsing.is_current_lookahead Sums.Read)
      (Parsing.is_current_lookahead (Sums.Some 0))

(* Nested deeply enough for the arrays of Parsing to grow. *)
let rec tower depth =
  let tokens = ref Sums.(if depth = 0 then [Some 5; EOF] else [Failure; Shift ("", ""); EOF]) in
  Where.nested := (fun _ -> tower (depth - 1));
  Sums.main (fun _ -> let first = List.hd !tokens in tokens := List.tl !tokens; first)
    (Lexing.from_string "")

let () =
  Where.nested := sums;
  List.iter (run sums) ["  1 + 2"; "(0)"; "((0))"; "(1 2)"; "1)"; "1 2"; "1 + ! <3+4>"; "1+!!2"];
  run classic "one two three";
  if Array.length Sys.argv > 1 then Printf.printf "tower %d\n" (tower 100);
  Where.nested := sums;
  run classic "one two three";
  flush stdout;
  ignore (Parsing.set_trace true);
  run sums "1"
