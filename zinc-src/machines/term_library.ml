(* Each predefined name but [map] expands to a term where it is used. *)

#open "term";;

type operator = One of (t -> t) | Two of (t -> t -> t);;

let unary op place = One (fun a -> Unary (op, a, place));;
let binary op place = Two (fun a b -> Binary (op, a, b, place));;

let both place = Two (fun a b -> Cond (a, b, Const (Boolean false), place));;
let either place = Two (fun a b -> Cond (a, Const (Boolean true), b, place));;
let pipe place = Two (fun a f -> App (f, [a], place));;

let throw place = One (fun a -> Throw (a, Some place));;
let fail_with label place = One (fun a -> Throw (Make (Tagged label, [a], place), Some place));;

let each meaning = map (fun (name, op) -> (name, meaning op));;

(* Grouped by the feature that they need. *)
let operators =
  [None,
   each unary
     ["minus", Neg; "succ", Succ; "pred", Pred; "abs", Abs; "not", Not; "hd", Hd; "tl", Tl]
   @ each binary
       ["+", Add; "-", Sub; "*", Mul; "/", Div; "quo", Div; "mod", Mod; "land", Land; "lor", Lor;
        "lxor", Lxor; "lsl", Lsl; "lsr", Lsr; "asr", Asr; "=", Eq; "<>", Ne; "<", Lt; "<=", Le;
        ">", Gt; ">=", Ge; "==", Same; "!=", Distinct; "min", Min; "max", Max]
   @ ["&&", both; "&", both; "||", either; "or", either; "|>", pipe];
   Some Tuples, each unary ["fst", Field (Product 2, 0); "snd", Field (Product 2, 1)];
   Some Strings,
   ["^", binary Concat; "string_length", unary Length; "string_of_int", unary Decimal];
   Some Exception_handling,
   ["raise", throw; "failwith", fail_with term_labels.failure;
    "invalid_arg", fail_with term_labels.invalid_argument]];;

let names = "map" :: flat_map (fun (_, group) -> map fst group) operators;;

let find known name place =
  match lists.find_opt (fun (_, group) -> mem_assoc name group) operators with
    None -> None
  | Some (feature, group) ->
      (match feature with Some f -> term_constants.need known f place | None -> ());
      Some (assoc name group place);;

let constructor label place =
  let make arguments = Make (Tagged label, arguments, place) in
  let component i = Unary (Field (Product label.width, i), Var 0, place) in
  let unpacked () = make (lists.init label.width component) in
  One (function
           only when label.width = 1 -> make [only]
         | Make (Product n, components, _) when n = label.width -> make components
         | Make (Product _, _, _) ->
             machine_error.refuse place (machine_error.Arity (label.spelling, label.width))
         | tuple -> Let_in (At_once, tuple, unpacked ()));;

let apply f arguments place = match arguments with [] -> f | _ -> App (f, arguments, place);;

let operate meaning arguments place =
  match (meaning, arguments) with
    (One make, a :: rest) -> apply (make a) rest place
  | (Two make, a :: b :: rest) -> apply (make a b) rest place
  | (One make, _) -> Lambda (make (Var 0))
  | (Two make, _) -> apply (Lambda (Lambda (make (Var 1) (Var 0)))) arguments place;;

(* Of the ways to write it, this one gives the report's figures for the machines with no cache. *)
let map_text =
  "let map f = let rec each = function [] -> [] | a :: l -> f a :: each l in each;;";;

let with_map e =
  term_phrases.under (term_phrases.read (source.of_string "(predefined)" map_text)) e;;
