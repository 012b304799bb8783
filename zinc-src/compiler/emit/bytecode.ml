(* Instructions are written and read by following the instruction table. *)

#open "opcode";;

let op2 op x y = {op = op; x = x; y = y; targets = [||]; place = []};;
let op1 op x = op2 op x 0;;
let placed at op x = {op = op; x = x; y = 0; targets = [||]; place = at};;
let with_targets op x targets = {op = op; x = x; y = 0; targets = targets; place = []};;

let bare = map_vect (fun entry -> op2 entry.opcode 0 0) table;;
let op0 op = bare.(number op);;

let map_targets f instruction =
  let {op = op; x = x; y = y; targets = targets} = instruction in
  match (info op).operands with
    [Target_operand] -> op1 op (f x)
  | [_; Target_operand] -> op2 op x (f y)
  | [Targets_operand] | [_; Targets_operand] -> with_targets op x (map_vect f targets)
  | _ -> instruction;;

let iter_targets f instruction =
  match (info instruction.op).operands with
    [Target_operand] -> f instruction.x
  | [_; Target_operand] -> f instruction.y
  | [Targets_operand] | [_; Targets_operand] -> do_vect f instruction.targets
  | _ -> ();;

let write_operand out kind operand targets =
  match kind with
    Integer_operand -> wire.add_integer out operand
  | Targets_operand -> wire.add_list out wire.add_number targets
  | _ -> wire.add_number out operand;;

let write_instruction out instruction =
  wire.add_byte out (number instruction.op);
  match (info instruction.op).operands with
    [] -> ()
  | [first] -> write_operand out first instruction.x instruction.targets
  | first :: second :: _ ->
      write_operand out first instruction.x instruction.targets;
      write_operand out second instruction.y instruction.targets;;

let encode code =
  let out = buffer.new (3 * vect_length code) in
  wire.add_list out write_instruction code;
  buffer.contents out;;

let read_operand input = function
    Integer_operand -> wire.integer input
  | _ -> wire.number input;;

let read_table input op x = with_targets op x (wire.items input wire.number);;

let read_instruction input =
  let byte = wire.byte input in
  if byte >= vect_length table then
    raise (wire.Malformed ("there is no opcode " ^ string_of_int byte));
  let entry = table.(byte) in
  match entry.operands with
    [] -> bare.(byte)
  | [Targets_operand] -> read_table input entry.opcode 0
  | [first] -> op1 entry.opcode (read_operand input first)
  | [first; Targets_operand] -> read_table input entry.opcode (read_operand input first)
  | first :: second :: _ ->
      let x = read_operand input first in
      op2 entry.opcode x (read_operand input second);;

(* Not by [wire.items]: filling a large vector with a young block costs a minor collection. *)
let read_code input =
  let code = make_vect (wire.count input) (op0 Return) in
  for i = 0 to vect_length code - 1 do code.(i) <- read_instruction input done;
  code;;

let decode bytes = read_code (wire.reader bytes 0);;

let extract input = wire.consumed_by read_code input;;
