(* One parser for each level of precedence. *)

#open "token";;

let additive = function
    [< 'Symbol '+' >] -> prefix +.
  | [< 'Symbol '-' >] -> prefix -. ;;

let multiplicative = function
    [< 'Symbol '*' >] -> prefix *.
  | [< 'Symbol '/' >] -> prefix /. ;;

(* Operands joined by operators that group to the left. *)
let chain operator operand =
  let rec rest left = function
      [< operator f; operand right; (rest (Binary (f, left, right))) whole >] -> whole
    | [< >] -> left in
  function [< operand first; (rest first) whole >] -> whole;;

let rec parse tokens = chain additive (chain multiplicative factor) tokens

and factor = function
    [< 'Symbol '-'; factor x >] -> Binary (sub_float, Constant 0.0, x)
  | [< atom x; (exponent x) whole >] -> whole

and exponent base = function
    [< 'Symbol '^'; factor x >] -> Binary (power, base, x)
  | [< >] -> base

and atom = function
    [< 'Number x >] -> Constant x
  | [< bracketed x >] -> x
  | [< 'Name name; tokens >] ->
      match tokens with
        [< bracketed x >] -> Call (name, x)
      | [< >] -> Variable name

and bracketed = function [< 'Symbol '('; parse x; 'Symbol ')' >] -> x;;
