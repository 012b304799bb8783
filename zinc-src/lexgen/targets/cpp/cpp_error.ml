(* The wording of the C++ target's errors and warnings. *)

let quote = strings.quote;;

let example = "write a rule as `rule comment(int depth, std::string& text) -> Token = parse`";;

let describe at problem =
  let error text = diagnostic.error at text in
  match problem with
  | Not_a_name name -> error (quote name ^ " cannot be a name in C++")
  | Unbalanced -> error "the brackets that begin here do not match"
  | Bad_struct ->
      error "expected a name and members in braces after `struct`"
      |> diagnostic.help "write `struct Lexer {}` or `struct json::Lexer : lines { int depth; }`"
  | No_such_option (name, options) ->
      error ("a lexer has no option " ^ quote name) |> diagnostic.suggest name options
      |> diagnostic.note ("the options are: " ^ lists.join ", " options)
  | Call_with_pieces rule ->
      error "with `pieces`, an action cannot call a rule"
      |> diagnostic.note "the input could run out there, in the middle of the action"
      |> diagnostic.help ("write `goto " ^ rule ^ "(...);`, and come back by another `goto`")
  | Bad_signature -> error "expected `=`, or `->` and a type" |> diagnostic.help example
  | Bad_parameter ->
      error "in C++ a parameter is a type and then a name" |> diagnostic.help example
      |> diagnostic.note "the type of an array or of a function pointer needs an alias"
  | Deduced_type -> error "the types of a rule cannot be `auto`"
  | Bad_jump -> error "a jump to a rule is a whole statement: `goto rule(arguments);`"
  | No_such_rule (name, rules) ->
      error ("no rule is named " ^ quote name) |> diagnostic.suggest name rules
  | No_parameters rule -> error ("rule " ^ quote rule ^ " takes no arguments")
  | Results_differ (from, goal) ->
      error ("rule " ^ quote from ^ " cannot jump to " ^ quote goal
             ^ ": their result types are written differently")
      |> diagnostic.help "a jump never comes back; to come back, call the rule without `goto`"
  | Refill_handler ->
      error "the c++ target has no refill handler"
      |> diagnostic.help "give the lexer's constructor a function that reads";;

let fail at problem = diagnostic.fail (describe at problem);;

let recursion at rule =
  diagnostic.warning at "this recursive call may take stack for every lexeme"
  |> diagnostic.named "recursive-call"
  |> diagnostic.help ("write `goto " ^ rule ^ "(...);`, or put the call in parentheses");;
