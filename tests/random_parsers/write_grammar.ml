(* write_grammar FIRST COUNT EXPECTED prints one .mly file that holds the random grammars of so many
   seeds, so that they are compiled at once. Its code reads the same as ZINC and as OCaml. The
   actions report to the module Probe, and the trailer hands it the inputs. EXPECTED is the
   expression for the expected tokens, an option. *)

#open "random_grammar";;
#open "printf";;

let is_shared name = name = "EOF" || name = "error";;

let carries name = mem name.[string_length name - 1] ['1'; '4'];;

let own seed name = if is_shared name then name else name ^ "_" ^ string_of_int seed;;

let print_names seed names = do_list (fun name -> printf " %s" (own seed name)) names; printf "\n";;

(* Two grammars in three get more rules that recover. *)
let grammar_of seed =
  let {tokens = tokens; levels = levels; entries = entries; rules = rules} = generate seed in
  let pick choices = (vect_of_list choices).(random.int (list_length choices)) in
  let recovery _ =
    let token = pick tokens in
    let right = pick [["error"]; ["error"; token]; [token; "error"]; [token; "error"; token]] in
    {left = (pick rules).left; right = right; prec = None} in
  let added = list_of_vect (init_vect (seed mod 3 * 2) recovery) in
  (seed, {tokens = tokens; levels = levels; entries = entries; rules = rules @ added});;

(* EOF and error take the first level that any grammar gives them. *)
let ranked = ref [];;

let declare (seed, grammar) =
  grammar.tokens |> do_list (fun name ->
    if name <> "EOF" then
      printf "%%token %s%s\n" (if carries name then "<int> " else "") (own seed name));
  grammar.levels |> do_list (fun (keyword, names) ->
    let fresh = subtract names !ranked in
    ranked := find_all is_shared fresh @ !ranked;
    if fresh <> [] then begin print_string keyword; print_names seed fresh end);
  do_list (fun keyword -> print_string keyword; print_names seed grammar.entries)
    ["%start"; "%type <int>"];;

(* An action that tells the probe nothing must not be able to run for ever. One may raise
   Parse_error only just after a shift, since ocamlyacc is at fault in the other cases. *)
let action grammar number rule =
  let is_token name = mem name grammar.tokens and length = list_length rule.right in
  let rec values n = function
    | [] -> ""
    | name :: rest when name = "error" || is_token name && not (carries name) -> values (n + 1) rest
    | _ :: rest -> sprintf "$%d; %s" n (values (n + 1) rest) in
  match rule.right with
  | [name] when name.[0] == 'n' && name > rule.left && random.int 4 > 0 -> "$1"
  | right when exists is_token right && random.int 6 == 0 -> string_of_int number
  | right ->
      let may_raise = right <> [] && is_token (hd (rev right)) && random.int 3 == 0 in
      sprintf "Probe.reduce %d %d %b [%s]" number length may_raise (values 1 right);;

let define (seed, grammar) =
  let number = ref 0 in
  grammar.rules |> do_list (fun rule ->
    printf "%s:" (own seed rule.left);
    print_names seed rule.right;
    (match rule.prec with Some name -> printf "  %%prec %s" (own seed name) | None -> ());
    printf "  { %s };\n" (action grammar !number rule);
    incr number);;

let try_out (seed, grammar) =
  grammar.entries |> do_list (fun entry ->
    printf "Probe.check \"%s\" %s [|" (own seed entry) (own seed entry);
    subtract grammar.tokens ["EOF"] @ ["EOF"] |> do_list (fun name ->
      let token = own seed name in
      printf "(\"%s\", %s%s); " token token (if carries name then " 7" else ""));
    printf "|] [\n";
    for turn = 1 to 12 do
      printf "  [";
      do_list (fun name -> printf "%d; " (index name grammar.tokens)) (input grammar entry);
      printf "];\n"
    done;
    printf "];;\n");;

let first = int_of_string sys.command_line.(1) and count = int_of_string sys.command_line.(2) in
let grammars = list_of_vect (init_vect count (fun i -> grammar_of (first + i))) in
printf "%%{ let parse_error _ = Probe.complain (%s);; %%}\n" sys.command_line.(3);
do_list declare grammars;
printf "%%token EOF\n%%%%\n";
do_list define grammars;
printf "%%%%\n";
do_list try_out grammars;;
