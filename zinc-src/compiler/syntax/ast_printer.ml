(* The tree is turned into nested lists, and those are laid out. Nothing is left to precedence, so
   the text shows exactly how a phrase was read. *)

#open "ast";;
#open "outline";;

let name_text name =
  match name.qualifier, name.base with
    None, _ | Some "builtin", ("()" | "[]" | "::") -> name.base
  | Some owner, _ -> owner ^ "." ^ name.base;;

let of_name name = Leaf (name_text name);;

let of_string text = Leaf ("\"" ^ string_for_read text ^ "\"");;

let of_char = function
    '\'' -> Leaf "'\\''"
  | '`' -> Leaf "'`'"
  | c -> Leaf ("'" ^ char_for_read c ^ "'");;

let of_literal = function
    Int n -> Leaf (string_of_int n)
  | Float text -> Leaf text
  | Char c -> of_char c
  | String text -> of_string text;;

let of_fields convert fields = map (fun (label, x) -> Node (name_text label, [convert x])) fields;;

let rec of_type t =
  match t.type_form with
    Type_variable name -> Leaf ("'" ^ name)
  | Type_arrow (argument, result) -> Node ("->", [of_type argument; of_type result])
  | Type_tuple factors -> Node ("*", map of_type factors)
  | Type_apply (name, []) -> of_name name
  | Type_apply (name, arguments) -> Node (name_text name, map of_type arguments)
  | Type_row (fields, None) -> Node ("{||}", of_fields of_type fields)
  | Type_row (fields, Some rest) ->
      Node ("{||}", of_fields of_type fields @ [Leaf ("'" ^ rest.base)]);;

let rec of_pattern p =
  match p.pattern_form with
    Match_any -> Leaf "_"
  | Match_name name -> of_name name
  | Match_literal literal -> of_literal literal
  | Match_range (low, high) -> Node ("..", [of_char low; of_char high])
  | Match_tuple parts -> Node (",", map of_pattern parts)
  | Match_construct (name, argument) -> Node (name_text name, [of_pattern argument])
  | Match_record fields -> Node ("{}", of_fields of_pattern fields)
  | Match_row (fields, is_open) ->
      Node ("{||}", of_fields of_pattern fields @ (if is_open then [Leaf "_"] else []))
  | Match_or (left, right) -> Node ("|", [of_pattern left; of_pattern right])
  | Match_alias (inner, name) -> Node ("as", [of_pattern inner; of_name name])
  | Match_constraint (inner, t) -> Node (":", [of_pattern inner; of_type t]);;

let rec of_expr e =
  match e.form with
    Name name -> of_name name
  | Literal literal -> of_literal literal
  | Tuple parts -> Node (",", map of_expr parts)
  | Vector parts -> Node ("[||]", map of_expr parts)
  | Record fields -> Node ("{}", of_fields of_expr fields)
  | Dot (base, name) -> Node (".", [of_expr base; of_name name])
  | Set_field (base, name, stored) -> Node (".<-", [of_expr base; of_name name; of_expr stored])
  | Row_record fields -> Node ("{||}", of_fields of_expr fields)
  | Row_field (base, name) -> Node ("#", [of_expr base; of_name name])
  | Set_variable (name, stored) -> Node ("<-", [of_name name; of_expr stored])
  | Apply ({form = Name {base = "::"}}, [{form = Tuple [_; _]}]) -> Node ("::", of_cells e)
  | Apply ({form = Name name}, arguments) -> Node (name_text name, map of_expr arguments)
  | Apply (callee, arguments) -> Node ("", map of_expr (callee :: arguments))
  | Function cases -> Node ("fun", map of_case cases)
  | Let (bindings, body) -> Node ("let", map of_binding bindings @ [of_expr body])
  | Let_rec (bindings, body) -> Node ("let rec", map of_binding bindings @ [of_expr body])
  | Match (subject, cases) -> Node ("match", of_expr subject :: map of_case cases)
  | Try (body, cases) -> Node ("try", of_expr body :: map of_case cases)
  | If (test, yes, None) -> Node ("if", map of_expr [test; yes])
  | If (test, yes, Some no) -> Node ("if", map of_expr [test; yes; no])
  | Sequence _ -> Node (";", of_steps e)
  | While (test, body) -> Node ("while", map of_expr [test; body])
  | For (index, from, direction, limit, body) ->
      let word = match direction with Up -> "to" | Down -> "downto" in
      Node ("for", [of_name index; of_expr from; Leaf word; of_expr limit; of_expr body])
  | Constraint (inner, t) -> Node (":", [of_expr inner; of_type t])
  | Stream items -> Node ("[<>]", map of_item items)
  | Parser cases -> Node ("function", map of_parser_case cases)

and of_cells e =
  match e.form with
    Apply ({form = Name {base = "::"}}, [{form = Tuple [head; tail]}]) ->
      of_expr head :: of_cells tail
  | _ -> [of_expr e]

and of_steps e =
  match e.form with Sequence (first, rest) -> of_expr first :: of_steps rest | _ -> [of_expr e]

and of_case case =
  let guard = match case.guard with None -> [] | Some test -> [Node ("when", [of_expr test])] in
  Node ("->", map of_pattern case.patterns @ guard @ [of_expr case.body])

and of_binding binding = Node ("=", [of_pattern binding.bound; of_expr binding.definition])

and of_item = function Element e -> Node ("'", [of_expr e]) | Splice e -> of_expr e

and of_parser_case case =
  Node ("->", [Node ("[<>]", map of_component case.components); of_expr case.action])

and of_component = function
    Terminal p -> Node ("'", [of_pattern p])
  | Nonterminal (reader, p) -> Node ("", [of_expr reader; of_pattern p])
  | Rest name -> of_name name;;

let marked is_mutable tree = if is_mutable then Node ("mutable", [tree]) else tree;;

let of_field f = marked f.field_mutable (Node (":", [of_name f.field_name; of_type f.field_type]));;

let of_constructor c =
  let of_argument a = marked a.argument_mutable (of_type a.argument_type) in
  match c.arguments with
    No_argument -> of_name c.constructor_name
  | Components parts -> Node (name_text c.constructor_name, map of_argument parts)
  | Labelled fields -> Node (name_text c.constructor_name, [Node ("{}", map of_field fields)]);;

let of_heading name = function
    [] -> of_name name
  | variables -> Node (name_text name, map (fun v -> Leaf ("'" ^ v.base)) variables);;

let of_declaration d =
  let heading = of_heading d.type_name d.parameters in
  match d.type_body with
    Abstract -> heading
  | Abbreviation t -> Node ("==", [heading; of_type t])
  | Variant constructors -> Node ("=", heading :: map of_constructor constructors)
  | Extensible constructors -> Node ("extensible", heading :: map of_constructor constructors)
  | Fields fields -> Node ("=", [heading; Node ("{}", map of_field fields)]);;

let of_value v =
  let binding =
    match v.primitive with
      None -> []
    | Some (arity, name) -> [of_literal (Int arity); of_string name] in
  Node (":", of_name v.value_name :: of_type v.value_type :: binding);;

let of_phrase = function
    Evaluate e -> of_expr e
  | Define bindings -> Node ("let", map of_binding bindings)
  | Define_rec bindings -> Node ("let rec", map of_binding bindings)
  | Types declarations -> Node ("type", map of_declaration declarations)
  | Exceptions constructors -> Node ("exception", map of_constructor constructors)
  | Extend (variables, name, constructors) ->
      Node ("extend", of_heading name variables :: map of_constructor constructors)
  | Values declarations -> Node ("value", map of_value declarations)
  | Open name -> Node ("#open", [of_string name.base])
  | Close name -> Node ("#close", [of_string name.base])
  | Directory path -> Node ("#directory", [of_string path]);;

let phrase p = outline.to_string (of_phrase p.phrase_form);;
