let fail place problem = raise (Error (place, problem));;

let token_words = function
    "NAME" -> "a name"
  | "BE" -> "'be'"
  | "IN" -> "'in'"
  | "THEN" -> "'then'"
  | "ELSE" -> "'else'"
  | "FI" -> "'fi'"
  | "DOT" -> "'.'"
  | "CLOSE" -> "')'"
  | "SEMICOLON" -> "';'"
  | name -> name;;

(* Tokens that come together are given one name. The larger groups are first. *)
let atom = ["NUMBER"; "NAME"; "IF"; "OPEN"];;
let expression = "LAMBDA" :: "LET" :: atom;;
let groups =
  ["CODE" :: "EOF" :: expression, "a phrase"; expression, "an expression"; atom, "an argument"];;

let rec choices tokens = function
    [] -> map token_words tokens
  | (group, name) :: smaller ->
      if subtract group tokens = [] then name :: choices (subtract tokens group) smaller
      else choices tokens smaller;;

let rec either = function
    [] -> "nothing"
  | [only] -> only
  | [first; last] -> first ^ " or " ^ last
  | first :: rest -> first ^ ", " ^ either rest;;

let clash found needed =
  let show = types.printer () in
  let found = show found in
  "this has type " ^ found ^ ", but " ^ show needed ^ " is needed";;

let words = function
    Stray_character -> "this character begins no token"
  | Number_too_large -> "the largest number is " ^ string_of_int max_int
  | Expected tokens -> "expected " ^ either (choices tokens groups)
  | Unbound name -> name ^ " is not defined"
  | Not_a_function -> "this is a number, but it is given an argument"
  | Mismatch (found, needed) -> clash found needed
  | Circular (found, needed) -> clash found needed ^ ", and no type can hold itself"
  | Zero_divisor -> "division by zero"
  | Too_deep -> "the recursion is too deep for the machine's stack"
  | No_memory -> "out of memory";;
