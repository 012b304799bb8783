(* The table comes last, so that comparison and hashing meet the fields first, and so that a record
   of a closed type is read just as a declared one is. *)

#open "lambda";;
#open "lambda_tools";;

let vector items = Block (0, list_of_vect items);;

(* A string is named after its contents, so the linker keeps one copy, as of equal blocks. *)
let table_constant labels =
  match row_table.make labels with
    row_table.Narrow bytes -> String (library_global "builtin" ("\"" ^ bytes), bytes)
  | row_table.Wide buckets ->
      vector (map_vect (fun slots -> vector (map_vect (fun i -> Int i) slots)) buckets);;

let build context fields =
  let table = lower_context.row_table context (map fst fields) table_constant in
  block 0 Immutable (map snd fields @ [Const table]);;

let look_up context label record =
  let named = with_name (lower_context.fresh context) in
  let step get length slots =
    named "slots" slots (fun slots ->
      let slot = instruction opcode.Mod [integer (rows.number label); instruction length [slots]] in
      instruction get [slots; slot]) in
  let in_string = step opcode.StringGet opcode.StringLength
  and in_vector = step opcode.VectGet opcode.VectLength in
  named "record" record (fun record ->
    let last = instruction opcode.Sub [instruction opcode.VectLength [record]; integer 1] in
    named "count" last (fun count ->
      named "table" (instruction opcode.VectGet [record; count]) (fun table ->
        let is_narrow = instruction opcode.Le [count; integer row_table.narrow_limit] in
        let position = If (is_narrow, in_string table, in_vector (in_vector table)) in
        instruction opcode.VectGet [record; position])));;

let field context record_type label record =
  match lower_context.labels context record_type with
    labels, true -> lambda_tools.field (index label labels) Immutable record
  | _, false -> look_up context label record;;
