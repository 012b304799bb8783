(* The typed tree as text. A local is shown as name/number, and a global as unit.name/stamp. *)

#open "types";;
#open "typed";;

type output = {text : buffer.t; printer : type_printer.t};;

(* Deeper lines are indented no further, which keeps the text linear in the size of the tree. *)
let deepest = 40;;

let line out depth words =
  buffer.add_string out.text (make_string (2 * min depth deepest) ' ');
  do_list (buffer.add_string out.text) words;
  buffer.add_char out.text '\n';;

let local v = concat [v.variable_name; "/"; string_of_int v.id];;

let path_text path =
  let stamp = if path.stamp = 0 then "" else "/" ^ string_of_int path.stamp in
  concat [path.owner; "."; path.base; stamp];;

let global g =
  match g.implementation with
    Stored path -> path_text path
  | Primitive (_, name) -> concat [g.global_name; " = \""; name; "\""];;

let character c = if c = '\'' then "'\\''" else concat ["'"; char_for_read c; "'"];;

let literal = function
    ast.Int n -> string_of_int n
  | ast.Float text -> text
  | ast.Char c -> character c
  | ast.String s -> concat ["\""; string_for_read s; "\""];;

let node out depth t words = line out depth (words @ [" : "; type_printer.show out.printer t]);;

let field out depth print (label, part) = line out depth [label; " ="]; print (depth + 1) part;;

let labelled out depth print (l, part) = field out depth print (l.label_name, part);;

let rec pattern out depth p =
  let title = node out depth p.pattern_type and child = pattern out (depth + 1) in
  match p.pattern_form with
    Any -> title ["_"]
  | Bind ({pattern_form = Any}, v) -> title ["bind "; local v]
  | Bind (inner, v) -> title ["bind "; local v]; child inner
  | Equal_to constant -> title [literal constant]
  | Within (low, high) -> title [character low; ".."; character high]
  | Components parts -> title ["tuple"]; do_list child parts
  | Constructed (c, None) -> title [c.constructor_name]
  | Constructed (c, Some argument) -> title [c.constructor_name]; child argument
  | Fields fields -> title ["record"]; do_list (labelled out (depth + 1) (pattern out)) fields
  | Row_fields fields -> title ["row"]; do_list (field out (depth + 1) (pattern out)) fields
  | Either (left, right) -> title ["or"]; child left; child right;;

let rec expr out depth e =
  let inner = depth + 1 in
  let title = node out depth e.expr_type and children = do_list (expr out inner) in
  match e.form with
    Local v -> title [local v]
  | Global g -> title [global g]
  | Literal constant -> title [literal constant]
  | Tuple parts -> title ["tuple"]; children parts
  | Construct (c, None) -> title [c.constructor_name]
  | Construct (c, Some argument) -> title [c.constructor_name]; children [argument]
  | Vector items -> title ["vector"]; children items
  | Record fields -> title ["record"]; do_list (labelled out inner (expr out)) fields
  | Field (owner, l) -> title ["field "; l.label_name]; children [owner]
  | Set_field (owner, l, stored) -> title ["set field "; l.label_name]; children [owner; stored]
  | Row_record fields -> title ["row"]; do_list (field out inner (expr out)) fields
  | Row_field (owner, label) -> title ["row field "; label]; children [owner]
  | Set_variable (v, stored) -> title ["set "; local v]; children [stored]
  | Apply (f, arguments) -> title ["apply"]; children (f :: arguments)
  | Function cases -> title ["function"]; do_list (case out inner) cases
  | Let (bindings, body) -> title ["let"]; do_list (binding out inner) bindings; children [body]
  | Let_rec (bindings, body) ->
      title ["let rec"]; do_list (recursive out inner) bindings; children [body]
  | Match (subject, cases) -> title ["match"]; children [subject]; do_list (case out inner) cases
  | Try (body, cases) -> title ["try"]; children [body]; do_list (case out inner) cases
  | If (test, yes, no) -> title ["if"]; children [test; yes; no]
  | Sequence (first, rest) -> title ["sequence"]; children [first; rest]
  | While (test, body) -> title ["while"]; children [test; body]
  | For (v, first, direction, last, body) ->
      title ["for "; local v; (if direction = ast.Up then " up" else " down")];
      children [first; last; body]
  | Stream items -> title ["stream"]; do_list (stream_item out inner) items
  | Parser cases -> title ["parser"]; do_list (parser_case out inner) cases

and under out depth heading e = line out depth [heading]; expr out (depth + 1) e

and case out depth c =
  line out depth ["case"];
  do_list (pattern out (depth + 1)) c.patterns;
  begin match c.guard with Some test -> under out (depth + 1) "when" test | None -> () end;
  expr out (depth + 1) c.body

and binding out depth b = pattern out depth b.bound; expr out (depth + 1) b.definition

and recursive out depth (v, e) = under out depth ("bind " ^ local v) e

and stream_item out depth = function
    Element e -> under out depth "element" e
  | Splice e -> under out depth "splice" e

and parser_case out depth c =
  let step = function
      Terminal p -> line out (depth + 1) ["terminal"]; pattern out (depth + 2) p
    | Nonterminal (f, p) -> under out (depth + 1) "nonterminal" f; pattern out (depth + 2) p
    | Rest v -> line out (depth + 1) ["rest "; local v] in
  line out depth ["case"];
  do_list step c.steps;
  expr out (depth + 1) c.action;;

let phrase text p =
  let out = {text = text; printer = type_printer.brief (fun path -> path.base)} in
  let defined globals = lists.join ", " (map (fun (_, path) -> path_text path) globals) in
  match p with
    Evaluate e -> under out 0 "evaluate" e
  | Define (bindings, globals) ->
      line out 0 ["define "; defined globals];
      do_list (binding out 1) bindings
  | Define_rec (bindings, globals) ->
      line out 0 ["define rec "; defined globals];
      do_list (recursive out 1) bindings;;

let implementation unit =
  let text = buffer.new 1024 in
  do_list (phrase text) unit.phrases;
  buffer.contents text;;
