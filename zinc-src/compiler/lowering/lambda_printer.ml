(* Terms become bracketed forms; a form that does not fit on its line has a line for each part. *)

#open "lambda";;

(* A form has its width on one line, a heading and parts. *)
type layout = Word of string | Form of int * string * layout list;;

let width = function Word text -> string_length text | Form (total, _, _) -> total;;

let word text = Word text;;

let form heading parts =
  Form (it_list (fun total part -> total + 1 + width part) (string_length heading + 2) parts,
        heading, parts);;

let margin = 100;;

(* Deeper forms are indented no further, which keeps the text linear in the term. *)
let deepest_indent = 60;;

let rec write out indent = function
    Word text -> buffer.add_string out text
  | Form (total, heading, parts) ->
      let inner = min deepest_indent (indent + 2) in
      let gap = if indent + total <= margin then " " else "\n" ^ make_string inner ' ' in
      buffer.add_string out ("(" ^ heading);
      let others =
        match parts with
          Word first :: later -> buffer.add_string out (" " ^ first); later
        | _ -> parts in
      do_list (fun part -> buffer.add_string out gap; write out inner part) others;
      buffer.add_char out ')';;

let variable x = x.name ^ "_" ^ string_of_int x.id ^ (if x.unboxed then ":float" else "");;
let global g = g.owner ^ "." ^ g.symbol;;
let tagged heading n = heading ^ " " ^ string_of_int n;;
let with_variables heading xs = heading ^ " [" ^ lists.join " " (map variable xs) ^ "]";;

let rec constant = function
    Int n -> Word (string_of_int n)
  | Float text -> Word text
  | String (_, text) -> Word ("\"" ^ string_for_read text ^ "\"")
  | Symbol (key, _) -> Word ("#" ^ key)
  | Block (tag, fields) -> form (tagged "constant" tag) (map constant fields);;

let primitive = function
    Instruction (operation, _) -> (opcode.info operation).opcode.name
  | Make_block (tag, Immutable) -> tagged "block" tag
  | Make_block (tag, Mutable) -> tagged "mutable-block" tag
  | Field (i, Immutable) -> tagged "field" i
  | Field (i, Mutable) -> tagged "mutable-field" i
  | Set_field (i, Pointer) -> tagged "set-field" i
  | Set_field (i, Immediate) -> tagged "set-field-immediate" i
  | External (name, _) -> "primitive " ^ name;;

let range r = tagged "case" r.low ^ (if r.high = r.low then "" else tagged " .." r.high);;

let rec term = function
    Var x -> Word (variable x)
  | Global g -> Word (global g)
  | Const c -> constant c
  | Prim (p, operands) -> form (primitive p) (map term operands)
  | Apply (callee, arguments, _) -> form "apply" (map term (callee :: arguments))
  | Function f -> form (with_variables ("function " ^ f.function_name) f.parameters) [term f.body]
  | Let _ as chain -> form "let" (definitions chain)
  | Let_rec (members, body) -> form "let-rec" (map definition members @ [term body])
  | Assign (x, contents) -> form ("assign " ^ variable x) [term contents]
  | Set_global (g, contents) -> form ("set-global " ^ global g) [term contents]
  | Sequence _ as chain -> form "sequence" (statements chain)
  | If (test, yes, no) -> form "if" [term test; term yes; term no]
  | Switch (subject, s) ->
      let default = match s.default with Some d -> [form "default" [term d]] | None -> [] in
      let case (n, code) = form (tagged "case" n) [term code] in
      form "switch" (term subject :: map case s.cases @ default)
  | Switch_int (subject, cases, default) ->
      form "switch-int"
        (term subject :: map (fun (r, case) -> form (range r) [term case]) cases
         @ [form "default" [term default]])
  | While (test, body) -> form "while" [term test; term body]
  | For (x, first, direction, last, body) ->
      form ((if direction = ast.Up then "for " else "for-down ") ^ variable x)
        [term first; term last; term body]
  | Try (body, x, handler) -> form "try" [term body; form ("with " ^ variable x) [term handler]]
  | Catch (body, handlers) ->
      let handler h = form (with_variables (tagged "on" h.label) h.received) [term h.action] in
      form "catch" (term body :: map handler handlers)
  | Exit (target, arguments) -> form (tagged "exit" target) (map term arguments)

and definition (x, defined) = form (variable x ^ " =") [term defined]

and definitions = function
    Let (x, defined, body) -> definition (x, defined) :: definitions body
  | body -> [term body]

and statements = function
    Sequence (first, second) -> term first :: statements second
  | last -> [term last];;

let item = function
    Define_function (g, f) ->
      form (with_variables ("function " ^ global g) f.parameters) [term f.body]
  | Define_constant (g, c) -> form ("define " ^ global g) [constant c]
  | Define_alias (g, original) -> form ("alias " ^ global g) [Word (global original)]
  | Run r -> form (if r.pure then "run-pure" else "run") [term r.code];;

let program p =
  let out = buffer.new 4096 in
  do_list (fun i -> write out 0 (item i); buffer.add_char out '\n') p.items;
  buffer.contents out;;
