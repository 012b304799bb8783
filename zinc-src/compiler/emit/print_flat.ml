(* Prints the flat language as nested lists, which break into lines when they do not fit. *)

#open "flat";;

(* The integer is the width on one line. *)
type tree = Word of string | Form of string * tree list * int;;

let width = function Word text -> string_length text | Form (_, _, n) -> n;;

let form head parts =
  Form (head, parts, it_list (fun sum part -> sum + 1 + width part) (string_length head + 2) parts);;

let margin = 100;;

(* Past this column, depth no longer shows: the text stays linear in the size of the term. *)
let deepest_indent = 60;;

let rec write out indent = function
    Word text -> buffer.add_string out text
  | Form (head, parts, n) ->
      let inner = min (indent + 2) deepest_indent in
      let separator = if indent + n <= margin then " " else "\n" ^ make_string inner ' ' in
      buffer.add_string out ("(" ^ head);
      do_list (fun part -> buffer.add_string out separator; write out inner part) parts;
      buffer.add_char out ')';;

let variable v =
  v.lambda.name ^ "/" ^ string_of_int v.lambda.id ^ (if v.lambda.unboxed then ":float" else "");;

let variables all = "[" ^ lists.join " " (map variable all) ^ "]";;

let global name = name.lambda.owner ^ "." ^ name.lambda.symbol;;

let numbered word n = word ^ " " ^ string_of_int n;;

let rec literal = function
    lambda.Int n -> Word (string_of_int n)
  | lambda.Float text -> Word text
  | lambda.String (_, text) -> Word ("\"" ^ string_for_read text ^ "\"")
  | lambda.Symbol (key, _) -> Word ("#" ^ key)
  | lambda.Block (tag, fields) -> form (numbered "constant" tag) (map literal fields);;

let primitive = function
    lambda.Instruction op -> (opcode.info op).opcode.name
  | lambda.Make_block (tag, _) -> numbered "block" tag
  | lambda.Field (field, _) -> numbered "field" field
  | lambda.Set_field (field, _) -> numbered "set-field" field
  | lambda.External name -> "external " ^ name;;

let range {lambda.low = low; lambda.high = high} =
  numbered "case" low ^ (if high == low then "" else ".." ^ string_of_int high);;

let rec term = function
    Local v -> Word (variable v)
  | Self -> Word "self"
  | Global name -> Word (global name)
  | Const data -> literal data
  | Closure (number, fields) -> nested (numbered "closure" number) fields
  | Prim (operation, operands) -> nested (primitive operation) operands
  | Apply (callee, arguments, _) -> nested "apply" (callee :: arguments)
  | Call (number, None, arguments, _) -> nested (numbered "call" number) arguments
  | Call (number, Some closure, arguments, _) ->
      form (numbered "call" number) (nested "through" [closure] :: map term arguments)
  | (Let _ | Sequence _) as steps -> form "do" (statements steps)
  | Assign (v, stored) -> nested ("assign " ^ variable v) [stored]
  | Set_global (name, stored) -> nested ("set-global " ^ global name) [stored]
  | If (test, yes, no) -> nested "if" [test; yes; no]
  | Switch (subject, switch) ->
      let case (tag, arm) = nested (numbered "case" tag) [arm] in
      let default = match switch.default with Some arm -> [nested "default" [arm]] | None -> [] in
      form "switch" (term subject :: map case switch.cases @ default)
  | Switch_int (subject, ranges, other) ->
      let case (bounds, arm) = nested (range bounds) [arm] in
      form "switch-int" (term subject :: map case ranges @ [nested "default" [other]])
  | While (test, turn) -> nested "while" [test; turn]
  | For (v, first, direction, last, turn) ->
      let head = if direction == ast.Up then "for-up " else "for-down " in
      nested (head ^ variable v) [first; last; turn]
  | Try (attempt, v, recovery) ->
      form "try" [term attempt; nested ("with " ^ variable v) [recovery]]
  | Catch (inner, handlers) ->
      let handler h = nested (numbered "with" h.label ^ " " ^ variables h.received) [h.action] in
      form "catch" (term inner :: map handler handlers)
  | Exit (label, arguments) -> nested (numbered "exit" label) arguments

and nested head terms = form head (map term terms)

and statements = function
    Let (v, bound, rest) -> nested ("let " ^ variable v) [bound] :: statements rest
  | Sequence (first, rest) -> term first :: statements rest
  | last -> [term last];;

let func number f =
  let captures = if f.captured == 0 then "" else numbered " captures" f.captured in
  let head = numbered "function" number ^ " " ^ f.function_name ^ " " ^ variables f.parameters in
  nested (head ^ captures) [f.body];;

let item = function
    Define_function (name, number) -> form ("define " ^ global name) [term (Closure (number, []))]
  | Define_constant (name, data) -> form ("define " ^ global name) [literal data]
  | Define_alias (name, target) -> form ("define " ^ global name) [Word (global target)]
  | Run run ->
      let head = numbered (if run.pure then "run-if-used" else "run") run.code in
      form head (map (fun name -> Word (global name)) run.defines);;

let program converted =
  let out = buffer.new 4096 in
  let line tree = write out 0 tree; buffer.add_char out '\n' in
  for number = 0 to vect_length converted.functions - 1 do
    line (func number converted.functions.(number))
  done;
  do_list (fun each -> line (item each)) converted.items;
  buffer.contents out;;
