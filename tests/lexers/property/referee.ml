(* Sets random tasks for generated lexers, and judges their answers by the naive matcher.

     referee SEED COUNT spec TARGET    prints a specification of COUNT rules; an odd seed adds a
                                       refill handler
     referee SEED COUNT inputs         prints a line for each input: "RULE CHUNK TEXT"
     referee SEED COUNT judge          reads the answers

   RULE has four digits. CHUNK is how many bytes a refill gives, or 0 for input from memory. A lexer
   answers each attempt with "CLAUSE X Y Z START END <LEXEME>", where a capture is "<TEXT>" or "-",
   or with "none". If it has not moved on, it skips a byte, or stops at the end of the text. *)

#open "patterns";;
#open "printf";;

let seed = int_of_string sys.command_line.(1) and count = int_of_string sys.command_line.(2);;

let all = rules seed count;;

let rec capture_count = function
  | Seq (a, b) -> capture_count a + capture_count b
  | Alt (a, b) -> capture_count a + capture_count b
  | Opt a -> capture_count a
  | Star a -> capture_count a
  | Plus a -> capture_count a
  | As (a, _) -> 1 + capture_count a
  | _ -> 0;;

(* The naive matcher is too slow for several captures in a long text. *)
let each_input visit =
  for number = 0 to count - 1 do
    let is_simple = for_all (fun clause -> capture_count clause <= 1) all.(number).clauses in
    for round = 1 to 25 do
      let text = if is_simple && round <= 4 then long_input () else input () in
      visit number (one_of [|0; 0; 1; 1; 1; 2; 3; 9|]) text
    done
  done;;

let written text start (clause, past, bound) =
  let field = function Some part -> " <" ^ part ^ ">" | None -> " -" in
  sprintf "%d%s %d %d <%s>" clause (concat (map field bound)) start past
    (sub_string text start (past - start));;

let tokens = ref 0 and captured = ref 0;;

let judge number chunk text =
  let rec from start =
    let allowed = naive.answers all.(number) text start in
    let lines = if allowed = [] then ["none"] else map (written text start) allowed in
    let line = try input_line std_in with End_of_file -> "nothing" in
    if not (mem line lines) then begin
      eprintf "seed %d, rule%d, chunk %d, offset %d of \"%s\": expected %s, got %s\n" seed number
        chunk start (string_for_read text) (string_for_read (hd lines)) (string_for_read line);
      exit 1
    end;
    (match allowed with
     | (_, _, bound) :: _ ->
         incr tokens;
         if exists (fun part -> part <> None) bound then incr captured
     | [] -> ());
    match allowed with
    | (_, past, _) :: _ when past > start -> from past
    | _ -> if start < string_length text then from (start + 1) in
  from 0;;

match sys.command_line.(3) with
| "spec" -> specification.print sys.command_line.(4) (seed mod 2 = 1) all
| "inputs" -> each_input (fun number chunk text -> printf "%04d %d %s\n" number chunk text)
| _ ->
    each_input judge;
    printf "%d tokens agree, %d with captures\n" !tokens !captured;
    if !captured = 0 then exit 1;;
