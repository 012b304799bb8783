(* The operators, constructors and library calls that give each type: a template, and the
   types of the operands. *)
#open "term";;
#open "draw";;

let hole = Use "$";;
let infix operators = "$ " ^ among operators ^ " $";;
let ordering () = infix [|"="; "<>"; "<"; "<="; ">"; ">="|];;
let literal n = source (number n);;
let items opening closing n t =
  (opening ^ source (Joined ("; ", several n (fun () -> hole))) ^ closing,
   several n (fun () -> t));;

(* An index that is mostly within bounds. *)
let index () = among [|"0"; "0"; "0"; "1"; "$ land 1"; "$ land 1"; "$"|];;
let indexed before after first rest =
  let i = index () in
  (before ^ i ^ after, first :: (if i.[0] = '$' then Int :: rest else rest));;

let on_integers () =
  match random.int 24 with
    0 ->
      let offset () = among [|" + "; " - "|] ^ literal (integer ()) in
      ("$" ^ offset () ^ offset (), [Int])
  | 1 | 2 | 3 | 4 | 5 | 6 -> (infix [|"+"; "+"; "-"; "*"|], [Int; Int])
  | 7 | 8 -> (infix [|"land"; "lor"; "lxor"|], [Int; Int])
  | 9 | 10 | 11 ->
      ("$ " ^ among [|"+"; "-"; "*"; "/"; "mod"; "land"|] ^ " " ^ literal (integer ()), [Int])
  | 12 -> (among [|"$ / ($ lor 1)"; "$ mod ($ lor 1)"; "$ / $"; "$ mod $"|], [Int; Int])
  | 13 -> ("$ " ^ among [|"lsl"; "lsr"; "asr"|] ^ " ($ land 31)", [Int; Int])
  | 14 -> ("$ " ^ among [|"lsl"; "lsr"; "asr"|] ^ " " ^ literal (random.int 63), [Int])
  | 15 -> (among [|"- $"; "succ $"; "pred $"; "abs $"; "lnot $"|], [Int])
  | 16 -> ("int_of_char $", [Char])
  | 17 -> ("string_length $", [String])
  | 18 -> if one_in 2 then ("list_length $", [List (scalar ())])
          else ("vect_length $", [Vect (scalar ())])
  | 19 -> let t = comparable_type () in ("max (-1) (min 1 (compare $ $))", [t; t])
  | 20 | 21 when not !subset -> ("int_of_float $", [Float])
  | _ -> (among [|"($).count"; "($).key"|], [Cell (scalar ())]);;

let on_booleans () =
  match random.int 14 with
    0 | 1 | 2 -> (ordering (), [Int; Int])
  | 3 | 4 -> let t = scalar () in (ordering (), [t; t])
  | 5 | 6 -> let t = comparable_type () in (ordering (), [t; t])
  | 7 | 8 -> (infix [|"&&"; "||"|], [Bool; Bool])
  | 9 -> ("not $", [Bool])
  | 10 -> let t = among [|Int; Char; Ref Int; Cell Int|] in (infix [|"=="; "!="|], [t; t])
  | 11 -> let t = comparable_type () in ("mem $ $", [t; List t])
  | 12 -> ("$ land 1 = 0", [Int])
  | _ -> let t = scalar () in
         (among [|"exists"; "for_all"|] ^ " $ (few $)", [Arrow (t, Bool); List t]);;

let on_floats () =
  match random.int 9 with
    0 -> (among [|"-. $"; "abs_float $"; "sqrt (abs_float $)"; "floor $"; "atan $"|], [Float])
  | 1 when one_in 3 -> (among [|"atan2 $ $"; "cos $ +. ceil $"|], [Float; Float])
  | 1 -> ("float_of_int $", [Int])
  | _ -> (infix [|"+."; "+."; "-."; "*."; "*."; "/."|], [Float; Float]);;

let on_lists t =
  let u = some_type 1 in
  match random.int 10 with
    0 | 1 | 2 -> ("$ :: $", [t; List t])
  | 3 -> ("few $ @ $", [List t; List t])
  | 4 | 5 -> ("map $ (few $)", [Arrow (u, t); List u])
  | 6 -> pick ["rev $", [List t]; "list_of_vect $", [Vect t];
               "find_all $ (few $)", [Arrow (t, Bool); List t];
               "sort.sort $ (few $)", [arrows [t; t] Bool; List t]]
  | _ -> items "[" "]" (between 1 3) t;;

(* Only constructors, which cannot raise. *)
let construction = function
    List t -> items "[" "]" (random.int 4) t
  | Vect t -> items "[|" "|]" (if one_in 20 then 0 else between 2 3) t
  | Ref t -> ("ref $", [t])
  | Option t -> if one_in 4 then ("None", []) else ("Some $", [t])
  | Cell t ->
      if one_in 2 then ("{key = $; item = $; count = $}", [Int; t; Int])
      else ("{count = $; key = $; item = $}", [Int; Int; t])
  | Tuple ts -> (source (Joined (", ", map (fun _ -> hole) ts)), ts)
  | Row fields ->
      let given = shuffled fields in
      (source (row " = " (map_fields (fun _ -> hole) given)), map snd given)
  | Shape t ->
      pick ["Nil", []; "Dot", []; "One $", [t]; "Two ($, $)", [Int; t];
            "Fork ($, $, $)", [Shape t; t; Shape t]]
  | Exn when not !subset && one_in 3 -> pick ["Real $", [Float]; "Held $", [Int]]
  | Exn -> pick ["Stop", []; "Not_found", []; "Code $", [Int]; "Both ($, $)", [String; Int]]
  | Int -> (literal (integer ()), [])
  | Bool -> (among [|"true"; "false"|], [])
  | Char -> (source (char_literal ()), [])
  | Float -> (source (float_literal ()), [])
  | String -> (source (string_literal ()), [])
  | Unit -> ("()", [])
  | Load -> ("load ()", [])
  | Arrow (_, r) -> ("fun _ -> $", [r]);;

let specific ty =
  match ty with
    Int -> on_integers ()
  | Bool -> on_booleans ()
  | Float -> on_floats ()
  | List t -> on_lists t
  | Char -> if one_in 2 then ("char_of_int ($ land 255)", [Int]) else indexed "$.[" "]" String []
  | String ->
      pick ["short ($ ^ $)", [String; String]; "string_of_int $", [Int];
            "make_string 3 $", [Char]; "sub_string $ 0 ($ land 1)", [String; Int]]
  | Vect t when one_in 2 ->
      let u = scalar () in
      pick ["make_vect 2 $", [t]; "init_vect 3 $", [Arrow (Int, t)];
            "map_vect $ $", [Arrow (u, t); Vect u]; "vect_of_list (few $)", [List t]]
  | Shape t when not !subset && one_in 5 -> ("Two $", [Tuple [Int; t]])
  | Unit ->
      let t = some_type 1 in
      pick ["do_list $ (few $)", [Arrow (t, Unit); List t];
            "do_vect $ $", [Arrow (t, Unit); Vect t];
            indexed "$.[" "] <- $" String [Char]]
  | Arrow (Int, Arrow (Int, Int)) -> (among [|"prefix +"; "prefix -"; "prefix * "; "min"|], [])
  | Arrow (Int, Int) -> pick ["succ", []; "prefix + $", [Int]; "max $", [Int]]
  | Arrow (Float, Float) -> pick ["abs_float", []; "prefix *. $", [Float]]
  | Arrow (a, Option b) when a = b -> ("Some", [])
  | Arrow (a, r) ->
      let u = scalar () in
      pick ["compose $ $", [Arrow (u, r); Arrow (a, u)];
            "flip $ $", [arrows [a; u] r; u];
            "curry $ $", [Arrow (Tuple [u; a], r); u];
            "$ $", [arrows [u; a] r; u]]
  | _ -> construction ty;;

(* Those that give any type. *)
let generic ty =
  let u = some_type 1 in
  match random.int 18 with
    0 -> ("fst $", [Tuple [ty; u]])
  | 1 -> ("snd $", [Tuple [u; ty]])
  | 2 -> ("! $", [Ref ty])
  | 3 -> ("($).item", [Cell ty])
  | 4 -> indexed "$.(" ")" (Vect ty) []
  | 5 -> ("it_list $ $ (few $)", [arrows [ty; u] ty; ty; List u])
  | 6 -> ("list_it $ (few $) $", [arrows [u; ty] ty; List u; ty])
  | 7 -> (among [|"twice $ $"; "iterate 3 $ $"|], [Arrow (ty, ty); ty])
  | 8 -> (among [|"apply $ $"; "same $ $"|], [Arrow (u, ty); u])
  | 9 -> ("$ |> $", [u; Arrow (u, ty)])
  | 10 -> ("choose $ $ $", [Bool; ty; ty])
  | 11 -> ("uncurry $ $", [arrows [u; Int] ty; Tuple [u; Int]])
  | 12 when comparable ty -> (among [|"min $ $"; "max $ $"; "larger $ $"|], [ty; ty])
  | 13 when one_in 2 -> pick ["hd $", [List ty]; "assoc $ $", [Bool; List (Tuple [Bool; ty])]]
  (* The functions are polymorphic, so they look the label up in the record's table. *)
  | 14 | 15 when not !subset ->
      let l = pick labels in
      (pick ["($)#" ^ l; "(let get r = r#" ^ l ^ " in get) $";
             "(let get {| " ^ l ^ " = x; _ |} = x in get) $"],
       [Row (some_fields [(l, ty)] scalar)])
  | _ ->
      let arguments = several (width ()) (fun () -> some_type 1) in
      (source (Joined (" ", hole :: map (fun _ -> hole) arguments)),
       arrows arguments ty :: arguments);;
