let most_of_a_kind = 20;;

(* Each remedy is tried on all the conflicts, so fewer causes are shown where there are very
   many. *)
let most_causes conflicts = max 1 (min most_of_a_kind (400000 / conflicts));;

(* Only what is shown is put into words. The last warning tells how many were left out. *)
let show warn most left_out describe findings =
  let hidden = list_length findings - most in
  lists.take most findings |> lists.do_indexed (fun index finding ->
    let warning = describe finding in
    if hidden <= 0 || index < most - 1 then warn warning
    else warn (diagnostic.note ("not shown: " ^ left_out hidden) warning));;

let check_parts warn lalr =
  let others hidden = strings.counted hidden "more warning" ^ " of this kind" in
  [useless_parts.unused_tokens; useless_parts.unreachable; useless_parts.unproductive;
   idle_precedence.check; useless_parts.never_reduced]
  |> do_list (fun find -> show warn most_of_a_kind others (fun warning -> warning) (find lalr));;

let check_conflicts warn lalr =
  let others hidden =
    strings.counted hidden "more cause" ^ " of conflicts; `-v` lists every conflict" in
  match conflict_causes.find lalr with
  | [] -> ()
  | causes ->
      let finder = conflict_example.finder lalr and all = lists.flatten causes in
      show warn (most_causes (list_length all)) others (conflict_report.describe lalr finder all)
        causes;;

let check warn lalr =
  check_parts warn lalr;
  check_conflicts warn lalr;;
