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

type rule = {shortest : bool; clauses : t list};;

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
    | 3 -> Except (one_of [|"c"; "b\000"; "bc"; "\255"|])
    | _ ->
        Set (one_of [|"a"; "a"; "a"; "b"; "b"; "b"; "ab"; "ab"; "c"; "bc"; "ac"; "\000"; "a\000";
                      "b\255"; ""|])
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

let rules seed count =
  state := seed;
  let rule _ =
    let clauses = init_vect (1 + pick 3) (fun _ -> pattern false (1 + pick 14)) in
    {shortest = (pick 6 = 0); clauses = list_of_vect clauses} in
  init_vect count rule;;

let letter () = one_of [|'a'; 'a'; 'a'; 'a'; 'b'; 'b'; 'b'; 'b'; 'c'; 'c'; '\000'; '\255'|];;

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
