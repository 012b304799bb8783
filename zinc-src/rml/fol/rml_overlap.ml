(* Neighbours that all ask one question are sorted by the answer that they want, and each class is
   treated in the same way. What follows the neighbours may overlap any of them, and is shared. *)

#open "rml_fol";;

type row = {position : int; pending : test list};;

type clauses == row list list;;

let rec next = function
    [] -> None
  | [] :: others -> next others
  | (row :: rows) :: others -> Some (row.position, rows :: others);;

(* The first rows that ask the question, each with its answer and without that test; the others. *)
let rec asking question found rows =
  match rows with
    [] -> (rev found, [])
  | row :: later ->
      match partition (fun t -> t.question == question) row.pending with
        t :: _, others ->
          let rest = {position = row.position; pending = t.within @ others} in
          asking question ((t.answer, rest) :: found) later
      | [], _ -> (rev found, rows);;

let followers heads =
  let found = make_vect (vect_length heads) [] in
  let rec sort_out beyond = function
      [] -> ()
    | {pending = t :: _} :: _ :: _ as rows ->
        let (neighbours, later) = asking t.question [] rows in
        let after = if later == [] then beyond else later :: beyond in
        int_lists.group (fun (answer, _) -> [answer]) neighbours
        |> do_list (fun class -> sort_out after (map snd class));
        sort_out beyond later
    | row :: later -> found.(row.position) <- later :: beyond; sort_out beyond later in
  sort_out [] (lists.map_indexed (fun i h -> {position = i; pending = h}) (list_of_vect heads));
  found;;
