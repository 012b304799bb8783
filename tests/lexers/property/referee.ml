(* Sets random tasks for generated lexers, and judges their answers by the naive matcher.

     referee SEED COUNT spec TARGET    prints a specification of COUNT rules; an odd seed adds a
                                       refill handler
     referee SEED COUNT inputs         prints each input as "RULE CHUNK TEXT;"
     referee SEED COUNT judge          reads the answers
     referee SEED COUNT compare FILE   reads them too, and prints the clauses for which FILE has
                                       another answer that is right

   With OCAMLLEX_NOTATION in the environment, the rules have no [^], [/] or [@].

   RULE has four digits. CHUNK is how many bytes a refill gives, or 0 for input from memory. A lexer
   answers each attempt with "CLAUSE X Y Z START END <LEXEME>;", where a capture is "<TEXT>" or "-",
   or with "none;". If it has not moved on, it skips a byte, or stops at the end of the text. *)

#open "patterns";;
#open "printf";;

let seed = int_of_string sys.command_line.(1) and count = int_of_string sys.command_line.(2);;

let has_additions = try let _ = sys.getenv "OCAMLLEX_NOTATION" in false with Not_found -> true;;

let all = rules has_additions seed count;;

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
    let is_simple =
      for_all (fun clause -> capture_count (whole clause) <= 1) all.(number).clauses in
    for round = 1 to 25 do
      let text = if is_simple && round <= 4 then long_input () else input () in
      visit number (one_of [|0; 0; 1; 1; 1; 2; 3; 9|]) text
    done
  done;;

let clause_number clause = 10 * fst clause.home + snd clause.home;;

let written text start (clause, past, bound) =
  let field = function Some part -> " <" ^ part ^ ">" | None -> " -" in
  sprintf "%d%s %d %d <%s>" (clause_number clause) (concat (map field bound)) start past
    (sub_string text start (past - start));;

let read_answer channel =
  let rec gather read =
    match input_char channel with
    | ';' -> concat (rev read)
    | c -> gather (string_of_char c :: read) in
  try gather [] with End_of_file -> "nothing";;

(* How many tokens were of each kind that the tasks must hold. *)
let kinds =
  let kind name test = (name, test, ref 0) in
  kind "with captures" (fun _ (_, _, bound) -> exists (fun part -> part <> None) bound)
  :: (if not has_additions then []
      else
        [kind "after ^" (fun _ (clause, _, _) -> clause.anchored);
         kind "before /" (fun _ (clause, _, _) -> clause.context <> None);
         kind "through @" (fun rule (clause, _, _) -> fst clause.home <> rule)]);;

(* [observe] gets the rule, its right answers as values and as text, and the lexer's answer. *)
let judge observe number chunk text =
  let rec from start =
    let allowed = naive.answers all.(number) text start in
    let lines = if allowed = [] then ["none"] else map (written text start) allowed in
    let line = read_answer std_in in
    if not (mem line lines) then begin
      eprintf "seed %d, rule%d, chunk %d, offset %d of \"%s\": expected %s, got %s\n" seed number
        chunk start (string_for_read text) (string_for_read (hd lines)) (string_for_read line);
      exit 1
    end;
    observe number allowed lines line;
    match allowed with
    | (_, past, _) :: _ when past > start -> from past
    | _ -> if start < string_length text then from (start + 1) in
  from 0;;

let count_kinds rule allowed _ _ =
  do_list (fun (_, test, seen) -> if allowed <> [] && test rule (hd allowed) then incr seen) kinds;;

let print_difference other _ allowed lines line =
  let theirs = read_answer other in
  match allowed with
  | (clause, _, _) :: _ when theirs <> line && mem theirs lines ->
      printf "%s # %s # %s\n" (show clause.lexeme) (string_for_read line) (string_for_read theirs)
  | _ -> ();;

match sys.command_line.(3) with
| "spec" -> specification.print sys.command_line.(4) (seed mod 2 = 1) all
| "inputs" -> each_input (fun number chunk text -> printf "%04d %d %s;" number chunk text)
| "compare" -> each_input (judge (print_difference (open_in_bin sys.command_line.(4))))
| _ ->
    each_input (judge count_kinds);
    do_list (fun (name, _, seen) -> printf "%d tokens %s; " !seen name) kinds;
    print_endline "all agree";
    if exists (fun (_, _, seen) -> !seen = 0) kinds then exit 1;;
