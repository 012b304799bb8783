(* Random patterns. Each adds its variables to [bound]. *)
#open "term";;
#open "draw";;
#open "scope";;

let binder bound ty =
  let name = fresh "p" in
  bound := variable name ty 1 :: !bound;
  Bind name;;

let cell_pattern key item count = Form ("{key = $; item = $; count = $}", [key; item; count]);;

let row_pattern part fields =
  let named = if one_in 2 then fields else find_all (fun _ -> one_in 2) fields in
  let ending = if named = fields && one_in 2 then [] else [text "_"] in
  let field (l, t) = Form (l ^ " = $", [part t]) in
  Form ("{| $ |}", [Joined ("; ", map field (shuffled named) @ ending)]);;

(* One that cannot fail. *)
let rec total bound ty =
  match ty with
    Tuple ts when not one_in 4 -> tuple (map (total bound) ts)
  | Cell t when one_in 3 -> cell_pattern (total bound Int) (total bound t) (total bound Int)
  | Row fields when one_in 2 -> row_pattern (total bound) fields
  | Ref t when one_in 5 -> Form ("(ref $)", [total bound t])
  | Unit -> text "()"
  | _ -> if one_in 12 then text "_" else binder bound ty;;

(* It binds only if [binds], and looks into mutable data only if [peeks]. *)
let rec partial bound binds peeks depth ty =
  let inner t = partial bound binds peeks (depth - 1) t in
  let anything () = if binds && not one_in 4 then binder bound ty else text "_" in
  let choice () = partial bound false peeks (depth - 1) ty in
  let test () =
    match ty with
      Int -> number (if one_in 4 then integer () else between 0 4)
    | Bool -> text (among [|"true"; "false"|])
    | Char -> if one_in 3 then text "('a'..'m')" else char_literal ()
    | String -> string_literal ()
    | Float -> float_literal ()
    | Tuple ts -> tuple (map inner ts)
    | Row fields -> row_pattern inner fields
    | Option t -> if one_in 3 then text "None" else Form ("(Some $)", [inner t])
    | Ref t when peeks -> Form ("(ref $)", [inner t])
    | Cell t when peeks -> cell_pattern (inner Int) (inner t) (inner Int)
    | List t ->
        if one_in 3 then Form ("[$]", [Joined ("; ", several (random.int 3) (fun () -> inner t))])
        else Form ("($ :: $)", [inner t; inner ty])
    | Shape t ->
        (match random.int 6 with
           0 -> text (among [|"Nil"; "Dot"|])
         | 1 | 2 -> Form ("(One $)", [inner t])
         | 3 -> Form ("(Two ($, $))", [inner Int; inner t])
         | 4 when not !subset -> Form ("(Two $)", [inner (Tuple [Int; t])])
         | _ -> Form ("(Fork ($, $, $))", [inner ty; inner t; inner ty]))
    | Exn ->
        (match random.int 6 with
           0 | 1 -> Form ("(Code $)", [inner Int])
         | 2 -> Form ("(Both ($, $))", [inner String; inner Int])
         | 3 -> text "Stop"
         | 4 when not !subset ->
             if one_in 3 then Form ("(Held $)", [inner Int]) else Form ("(Real $)", [inner Float])
         | _ -> text (among [|"Not_found"; "Division_by_zero"; "(Invalid_argument _)";
                              "(Failure _)"; "(Match_failure _)"|]))
    | _ -> anything () in
  if depth <= 0 || (depth < 3 && one_in 2) then anything ()
  else if one_in 10 then Spare (Form ("($ | $)", [choice (); choice ()]), "_")
  else if binds && one_in 10 then Spare (Form ("($ as $)", [test (); binder bound ty]), "_")
  else Spare (test (), "_");;

(* The pattern that [make] draws, and the scope of its variables. *)
let within scope make =
  let bound = ref [] in
  let made = make bound in
  (made, with_variables !bound scope);;
