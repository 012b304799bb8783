let most_of_a_kind = 20;;

(* Only what is shown is put into words. The last warning tells how many were left out. *)
let show warn left_out describe findings =
  let hidden = list_length findings - most_of_a_kind in
  lists.take most_of_a_kind findings |> lists.do_indexed (fun index finding ->
    let warning = describe finding in
    warn (if hidden > 0 && index == most_of_a_kind - 1
          then diagnostic.note (left_out hidden) warning
          else warning));;

let check warn lalr =
  let others hidden = "not shown: " ^ grammar_words.counted hidden "more warning" ^ " of this kind"
  and other_causes hidden =
    "not shown: " ^ grammar_words.counted hidden "more cause"
    ^ " of conflicts; `-v` lists every conflict" in
  [useless_parts.unused_tokens; useless_parts.unreachable; useless_parts.unproductive;
   idle_precedence.check; useless_parts.never_reduced]
  |> do_list (fun find -> show warn others (fun warning -> warning) (find lalr));
  match conflict_causes.find lalr with
  | [] -> ()
  | causes ->
      let finder = conflict_example.finder lalr and all = flat_map (fun cause -> cause) causes in
      show warn other_causes (conflict_report.describe lalr finder all) causes;;
