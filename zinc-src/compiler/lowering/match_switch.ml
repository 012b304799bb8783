(* Multiway tests on constructors, strings, floats and symbols. *)

#open "lambda";;
#open "lambda_tools";;
#open "match_demands";;

let on_variant context all subject cases default =
  let constant = lower_context.constant_constructors context all in
  let rec fill_gap n = function
      (code, _ as case) :: later when code = n -> case :: fill_gap (n + 1) later
    | later -> (n, default) :: later in
  match cases with
    [(code, only)] when vect_length all = 2 && constant.(0) && constant.(1) ->
      if code = 1 then If (subject, only, default) else If (subject, default, only)
  | [(code, only)] when vect_length all > 2 && constant.(code) ->
      If (instruction opcode.Eq [subject; integer code], only, default)
  | _ ->
      if list_length cases + 1 = vect_length all then
        Switch (subject, {constant = constant; cases = fill_gap 0 cases; default = None})
      else Switch (subject, {constant = constant; cases = cases; default = Some default});;

let is_key context x = function
    Text_key text ->
      instruction opcode.Equal [Var x; Const (lower_context.literal context (ast.String text))]
  | Float_key text ->
      let unbox term = instruction opcode.Unbox [term] in
      instruction opcode.FloatEq [unbox (Var x); unbox (Const (Float text))]
  | Symbol_key c ->
      instruction opcode.Eq [field 0 Immutable (Var x); Const (lower_context.symbol context c)];;

(* Gathers the cases whose texts give the same number, in ascending order of it. *)
let group_by number_of cases =
  let add groups (n, case) =
    match groups with
      (m, members) :: later when m = n -> (n, case :: members) :: later
    | _ -> (n, [case]) :: groups in
  map (fun case -> (number_of (fst case), case)) cases
  |> sort.sort (fun (a, _) (b, _) -> ge_int a b) |> it_list add [];;

(* Switches on the length, then on bytes that differ, until one candidate is left to compare. *)
let on_strings context x cases default =
  let miss = lower_context.fresh_label context in
  let switch subject groups continue =
    Switch_int (subject, map (fun (n, members) -> ({low = n; high = n}, continue members)) groups,
                Exit (miss, [])) in
  let rec from_byte i = function
      [(text, action)] -> If (is_key context x (Text_key text), action, Exit (miss, []))
    | candidates ->
        match group_by (fun text -> int_of_char text.[i]) candidates with
          [_] -> from_byte (i + 1) candidates
        | groups ->
            switch (instruction opcode.StringGet [Var x; integer i]) groups (from_byte (i + 1)) in
  let by_length = group_by string_length cases in
  Catch (switch (instruction opcode.StringLength [Var x]) by_length (from_byte 0),
         [{label = miss; received = []; action = default}]);;

let on_keys context x cases default =
  match flat_map (function (Text_key text, action) -> [(text, action)] | _ -> []) cases with
    _ :: _ :: _ :: _ as texts -> on_strings context x texts default
  | _ -> list_it (fun (key, action) rest -> If (is_key context x key, action, rest)) cases default;;
