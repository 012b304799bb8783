(* An exception is a constructor of the family [term_labels.exn]. *)

#open "location";;
#open "term";;
#open "heap";;
#open "operations";;
#open "machine_error";;

let raising x origin v =
  match origin with
    Some place -> table.set x.origins (label_of term_labels.exn place v).spelling place
  | None -> ();;

let uncaught x v =
  match v with
    Data (Tagged label, _) ->
      stuck (table.find x.origins label.spelling) (Uncaught (picture.clip 200 (picture.plain v)))
  | _ -> impossible ();;

(* These exceptions are constants of the program, so they cost no heap. *)
let of_obstacle x place obstacle =
  let (label, arguments) =
    match obstacle with
      Zero_divisor -> (term_labels.division_by_zero, [||])
    | Empty_list_in operation -> (term_labels.failure, [|Chars operation|])
    | Functions_compared -> (term_labels.invalid_argument, [|Chars "equal: functional value"|])
    | Unmatched ->
        let file = filename.basename (source.name place.source)
        and offset position = Number (source.file_offset place.source position) in
        (term_labels.match_failure,
         [|Chars file; offset place.start; offset place.stop|])
    | _ -> stuck place obstacle in
  table.set x.origins label.spelling place;
  Data (Tagged label, arguments);;

let rec among v texts =
  match (v, texts) with
    (Data (Tagged label, reason), Cell (text, later)) when label == term_labels.failure ->
      (match (reason.(0), text) with (Chars s, Chars t) -> s = t | _ -> false) || among v later
  | _ -> false;;
