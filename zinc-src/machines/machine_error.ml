(* The words of the machines' errors. *)

let quoted = strings.quote;;

let language =
  "the machines run functions, application, `let`, `let rec`, `if`, `match`, integers, booleans \
   and lists; some also have tuples, strings, constructors and exceptions";;

let refuse place refusal =
  let error = diagnostic.error place in
  let one_expression = diagnostic.help "end the file with the one expression to run" in
  diagnostic.fail
    (match refusal with
       No_expression -> error "expected an expression, but the file holds none"
     | Not_an_expression -> error "expected an expression, not a declaration" |> one_expression
     | Second_phrase ->
         error "a machine runs one expression, but a second phrase follows" |> one_expression
     | Unsupported what -> error ("the machines have no " ^ what) |> diagnostic.note language
     | Unbound (name, known) ->
         error ("unbound variable " ^ quoted name)
         |> diagnostic.suggest name known
         |> diagnostic.note "the machines have only a few of the library's functions"
     | Unbound_constructor (name, known) ->
         error ("unbound constructor " ^ quoted name) |> diagnostic.suggest name known
     | Arity (name, 0) -> error (quoted name ^ " takes no argument")
     | Arity (name, 1) -> error (quoted name ^ " takes an argument")
     | Arity (name, n) -> error (quoted name ^ " takes " ^ string_of_int n ^ " arguments")
     | Bound_twice name -> error (quoted name ^ " is bound twice")
     | Bound_in_alternative name -> error ("an or-pattern cannot bind " ^ quoted name)
     | Recursive_data -> error "on the machines, `let rec` can only give a name to a function");;

let feature_name = function
    term.Tuples -> "tuples"
  | term.Strings -> "strings"
  | term.Constructors -> "constructors"
  | term.Exception_handling -> "exceptions";;

let lacks severity machine (feature, place) others =
  severity place (quoted machine ^ " has no " ^ feature_name feature)
  |> diagnostic.note "a machine has only what its paper describes"
  |> diagnostic.help ("these machines have them: " ^ lists.join ", " others);;

let stuck place obstacle = raise (Stuck (place, obstacle));;

let impossible () = invalid_arg "a machine's code does not fit its state";;

let stuck_at machine step place obstacle =
  let cause =
    match obstacle with
      Expected (kind, found) -> "expected " ^ kind ^ ", but got " ^ quoted found
    | Not_a_function found -> quoted found ^ " is applied to an argument, but is not a function"
    | Incomparable (left, right) -> "cannot compare " ^ quoted left ^ " with " ^ quoted right
    | Functions_compared -> "cannot compare `<fun>` with `<fun>`"
    | Empty_list_in _ -> "expected a list that is not empty, but got `[]`"
    | Zero_divisor -> "division by zero"
    | Unmatched -> "no case matches the value"
    | Uncaught exn -> "uncaught exception " ^ quoted exn in
  let state = match obstacle with Uncaught _ -> " stops" | _ -> " is stuck" in
  diagnostic.error place
    (quoted machine ^ state ^ " at step " ^ string_of_int step ^ ": " ^ cause);;

let stopped severity machine place limit =
  let after n what =
    severity place (quoted machine ^ " was stopped after " ^ string_of_int n ^ " " ^ what) in
  let raise_it =
    diagnostic.help "if the expression does end, raise the limit with `--max-steps N`" in
  match limit with
    Steps n -> after n (if n = 1 then "step" else "steps") |> raise_it
  | Comparisons n -> after n "comparisons of list cells" |> raise_it
  | Elements n -> after n "fields and characters compared or copied" |> raise_it
  | Megabytes n ->
      after n "MB of stacks and live data" |> diagnostic.note "is there a recursion with no end?";;
