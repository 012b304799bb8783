(* Random rules over a small alphabet, the same for a given seed. *)

type t =
  | Nil
  | Set of string  (* one of these bytes *)
  | Except of string  (* any other byte *)
  | Any
  | Eof
  | Seq of t * t
  | Alt of t * t
  | Opt of t
  | Star of t
  | Plus of t
  | As of t * string;;

(* [home] is the rule that it is written in, and its number there. *)
type clause = {anchored : bool; lexeme : t; context : t option; home : int * int};;

type item = Own of clause | Included of int;;

(* [clauses] has those of the included rules too. *)
type rule = {shortest : bool; items : item list; clauses : clause list};;

let whole clause =
  match clause.context with Some rest -> Seq (clause.lexeme, rest) | None -> clause.lexeme;;

let state = ref 0;;

let pick bound =
  state := (!state * 25214903917 + 11) land 0xFFFFFFFFFFFF;
  (!state lsr 17) mod bound;;

let one_of items = items.(pick (vect_length items));;

(* [eof] stays out of loops, where it would never stop. *)
let rec pattern looping size =
  if size <= 1 then
    match pick 14 with
    | 0 -> Nil
    | 1 -> Any
    | 2 when not looping -> Eof
    | 3 -> Except (one_of [|"\n"; "b\000"; "b\n"; "\255"|])
    | _ ->
        Set (one_of [|"a"; "a"; "a"; "b"; "b"; "b"; "ab"; "ab"; "\n"; "b\n"; "a\n"; "\000";
                      "a\000"; "b\255"; ""|])
  else
    let left = 1 + pick (size - 1) in
    let both make =
      let first = pattern looping left in make first (pattern looping (size - left)) in
    match pick 14 with
    | 0 | 1 | 2 | 3 | 4 -> both (fun a b -> Seq (a, b))
    | 5 | 6 -> both (fun a b -> Alt (a, b))
    | 7 -> Opt (pattern looping (size - 1))
    | 8 | 9 -> Star (pattern true (size - 1))
    | 10 -> Plus (pattern true (size - 1))
    | _ -> let name = one_of [|"x"; "y"; "z"|] in As (pattern looping (size - 1), name);;

(* Large automata are written in other ways than small ones, so these rules get a long clause that
   no input holds. No rule includes them. *)
let is_large number = number mod 8 = 0;;

(* Without [additions], the rules keep to the notation of ocamllex. *)
let rules additions seed count =
  state := seed;
  let all = make_vect count {shortest = false; items = []; clauses = []} in
  let item number index =
    let sometimes odds = additions && pick odds = 0 and other = pick (number + 1) in
    if sometimes 8 && other < number && not (is_large other) then Included other
    else
      let anchored = sometimes 4 in
      let context = if sometimes 3 then Some (pattern false (1 + pick 6)) else None in
      let lexeme = pattern false (1 + pick (if context = None then 14 else 8)) in
      Own {anchored = anchored; lexeme = lexeme; context = context; home = (number, index)} in
  for number = 0 to count - 1 do
    let items = list_of_vect (init_vect (1 + pick 3) (item number)) in
    let clauses = function Own clause -> [clause] | Included other -> all.(other).clauses in
    all.(number) <- {shortest = (pick 6 = 0); items = items; clauses = flat_map clauses items}
  done;
  all;;

let letter () = one_of [|'a'; 'a'; 'a'; 'a'; 'b'; 'b'; 'b'; 'b'; '\n'; '\n'; '\000'; '\255'|];;

let input () =
  let text = make_string (pick 10) ' ' in
  for at = 0 to string_length text - 1 do text.[at] <- letter () done;
  text;;

(* Long runs, for the loops that take several bytes at a time. *)
let long_input () =
  concat (list_of_vect (init_vect 3 (fun _ -> make_string (pick 20) (letter ()) ^ input ())));;

let members bytes =
  let member at = printf.sprintf "'\\%03d'" (int_of_char bytes.[at]) in
  concat (list_of_vect (init_vect (string_length bytes) member));;

let rec show = function
  | Nil -> "\"\""
  | Set "" -> "('a' # _)"
  | Set bytes -> "[" ^ members bytes ^ "]"
  | Except bytes -> "[^ " ^ members bytes ^ "]"
  | Any -> "_"
  | Eof -> "eof"
  | Seq (a, b) -> "(" ^ show a ^ " " ^ show b ^ ")"
  | Alt (a, b) -> "(" ^ show a ^ " | " ^ show b ^ ")"
  | Opt a -> show a ^ "?"
  | Star a -> show a ^ "*"
  | Plus a -> show a ^ "+"
  | As (a, name) -> "(" ^ show a ^ " as " ^ name ^ ")";;
