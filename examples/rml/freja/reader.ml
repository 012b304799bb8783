(* A recursive-descent parser. It builds the datatypes of syntax.rml as if they were ML's. *)
#open "syntax";;
#open "token";;

let input = lexing.create_lexer_channel std_in;;
let ahead = ref End_of_input;;
let advance () = ahead := scanner.next input;;

let expected what =
  printf.eprintf "line %d: expected %s\n" !scanner.line what;
  exit 2;;

let accept mark = !ahead = Mark mark && (advance (); true);;
let expect mark = if not accept mark then expected ("`" ^ mark ^ "`");;
let before mark parse = let result = parse () in expect mark; result;;
let name () = match !ahead with Name x -> advance (); x | _ -> expected "a name";;

let rec separated mark parse =
  let first = parse () in first :: (if accept mark then separated mark parse else []);;

(* What follows "[". *)
let elements parse = if accept "]" then [] else before "]" (fun () -> separated "," parse);;

let rec pattern () =
  let first =
    match !ahead with
      Number n -> advance (); P_NUMBER n
    | Name x -> advance (); P_NAME x
    | _ when accept "_" -> P_ANY
    | _ when accept "(" -> before ")" pattern
    | _ when accept "[" -> list_it (fun p rest -> P_CONS (p, rest)) (elements pattern) P_NIL
    | _ -> expected "a pattern" in
  if accept "::" then P_CONS (first, pattern ()) else first;;

(* One level of operators that group to the left. *)
let chain operators operand () =
  let rec extend left =
    match !ahead with
      Mark mark when mem_assoc mark operators ->
        advance ();
        extend (OPERATE (assoc mark operators, left, operand ()))
    | _ -> left in
  extend (operand ());;

let starts_atom = function
    Number _ | Name _ | Mark ("(" | "[" | "true" | "false") -> true
  | _ -> false;;

let rec expression () =
  if accept "fn" then abstraction "->"
  else if accept "let" then let group = before "in" definitions in LET (group, expression ())
  else if accept "if" then
    let test = before "then" expression in
    let yes = before "else" expression in
    IF (test, yes, expression ())
  else if accept "case" then
    let subject = before "of" expression in
    CASE (subject, before "end" (fun () -> separated "|" arm))
  else
    let product = chain ["*", TIMES; "/", DIVIDE; "%", MODULO] application in
    let first = chain ["=", EQUAL; "<", LESS] (chain ["+", PLUS; "-", MINUS] product) () in
    if accept "::" then CONS (first, expression ()) else first

(* Parameters up to the mark, then a body. *)
and abstraction mark =
  if accept mark then expression () else let x = name () in LAMBDA (x, abstraction mark)

and definitions () = separated "and" (fun () -> let x = name () in DEFINE (x, abstraction "="))

and arm () = let p = before "->" pattern in (p, expression ())

and application () =
  let rec extend f = if starts_atom !ahead then extend (APPLY (f, atom ())) else f in
  extend (atom ())

and atom () =
  match !ahead with
    Number n -> advance (); NUMBER n
  | Name x -> advance (); NAME x
  | _ when accept "true" -> TRUTH true
  | _ when accept "false" -> TRUTH false
  | _ when accept "(" -> before ")" expression
  | _ when accept "[" -> list_it (fun e rest -> CONS (e, rest)) (elements expression) NIL
  | _ -> expected "an expression";;

let phrase () =
  if not accept "let" then EVALUATE (expression ())
  else
    let group = definitions () in
    if accept "in" then EVALUATE (LET (group, expression ())) else DECLARE group;;

let program () =
  let rec phrases earlier =
    if !ahead = End_of_input then rev earlier else phrases (before ";" phrase :: earlier) in
  advance ();
  phrases [];;
