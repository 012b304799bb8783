(* For [let rec length = function [] -> 0 | _ :: rest -> 1 + length rest] it writes:

     BEGIN(main_length, 9)
       value s0, s1;
       CHECK_STACK(9, 1)
       s0 = a0;
       if (IS_IMMEDIATE(s0)) goto L9_3;
       a0 = FIELD(s0, 1);
       PUSH_FRAME(1, 8);
       NEAR(main_length, 9, 1)
     L9_3:
       RETURN(INT(0))
     END

     BEGIN(main_length, 8)
       value s1;
       POP_FRAME(1);
       s1 = a0;
       RETURN(ADD(INT(1), s1))
     END *)

#open "printf";;
#open "c_flow";;
#open "c_placed";;
#open "c_modules";;

type program =
  {source : c_operations.program;
   routines : routine vect;
   layout : c_modules.t;
   tables : c_tables.t;
   is_far_target : bool vect};;         (* by label: another module jumps to it *)

(* The piece that is being written. *)
type writer =
  {program : program;
   piece : piece;
   out : buffer.t;
   mutable indent : string;
   used : (string, variable) table.t};;

let line w text =
  buffer.add_string w.out w.indent;
  buffer.add_string w.out text;
  buffer.add_char w.out '\n';;

let indented w action =
  let outer = w.indent in
  w.indent <- outer ^ "  ";
  action ();
  w.indent <- outer;;

let label_in w b = w.program.layout.label_at.(w.piece.owner).(b);;

let site w = c_tables.site w.program.tables w.piece.owner;;

let place w instruction = site w {instruction = instruction; depth = 0} 0;;

(* Expressions *)

let variable w v =
  if v.slot >= c_slots.near then
    sprintf (if v.is_float then "REAL(SLOT(%d))" else "SLOT(%d)") v.slot
  else begin
    let name = (if v.is_float then "d" else "s") ^ string_of_int v.slot in
    table.set w.used name v;
    name
  end;;

let rec expression w = function
    Variable v -> variable w v
  | Integer n -> sprintf "INT(%d)" n
  | Literal text -> text
  | Code_of f -> c_tables.closure_code w.program.tables f
  | Operation (name, parts) -> name ^ "(" ^ lists.join ", " (map (expression w) parts) ^ ")";;

let assign w v text =
  if v.slot >= c_slots.near && v.is_float then line w (sprintf "SLOT(%d) = BITS(%s);" v.slot text)
  else line w (variable w v ^ " = " ^ text ^ ";");;

(* Control *)

let register i = sprintf (if i < c_placement.registers then "a%d" else "z_arguments[%d]") i;;

let in_registers count = min count c_placement.registers;;

let pass w arguments =
  lists.do_indexed (fun i e -> line w (register i ^ " = " ^ expression w e ^ ";")) arguments;;

let go_to w f label count =
  let group_of = w.program.layout.group_of in
  line w (sprintf "%s(%s, %d, %d)"
            (if group_of.(label) == group_of.(w.piece.label) then "NEAR" else "FAR")
            (c_tables.name w.program.tables f) label (in_registers count));;

let inner_label w b = sprintf "L%d_%d" w.piece.label b;;

let begins_piece w b = w.program.routines.(w.piece.owner).pieces.(b) == b;;

let ending w = function
    Invoke (callee, arguments, next) ->
      let count = list_length arguments in
      pass w arguments;
      (match next with
         Some b ->
           line w (sprintf "PUSH_FRAME(%d, %d);"
                     w.program.routines.(w.piece.owner).blocks.(b).start.depth (label_in w b))
       | None -> ());
      (match callee with
         Known f -> go_to w f w.program.layout.label_at.(f).(0) count
       | Unknown ->
           line w (sprintf "APPLY(%s, %d, %d)" (register (count - 1)) (count - 1)
                     (in_registers count)))
  | Leave e -> line w (sprintf "RETURN(%s)" (expression w e))
  | Throw (history, e, at) ->
      let operands = sprintf "%d, %s" (place w at) (expression w e) in
      line w (match history with
                Fresh -> sprintf "RAISE(%s)" operands
              | By_value -> sprintf "RAISE_VALUE(%s)" operands
              | Caught_in slot -> sprintf "RAISE_KEPT(%s, %d)" operands slot)
  | Goto _ | Branch _ | Select _ | Try _ -> invalid_arg "c_text.ending";;

(* Statements *)

let statement w = function
    Set (v, e) -> assign w v (expression w e)
  | Effect e -> line w (expression w e ^ ";")
  | Check (test, fault, at) ->
      line w (sprintf "FAIL_IF(%s, %s, %d)" (expression w test) fault (place w at))
  | Allocate (v, tag, fields) ->
      line w (sprintf "ALLOCATE(%s, %d);" tag (list_length fields));
      lists.do_indexed (fun i e -> line w (sprintf "hp[%d] = %s;" (i + 1) (expression w e))) fields;
      assign w v "NEW"
  | Pop_trap slot -> line w (sprintf "POP_TRAP(%d);" slot)
  | Reserve _ | Request _ -> invalid_arg "c_text.statement";;

let ask w request roots =
  let count = list_length request.arguments in
  request.arguments |> lists.do_indexed (fun i e ->
    let slot = sprintf "SLOT(%d)" (request.first + i) and text = expression w e in
    if text <> slot then line w (slot ^ " = " ^ text ^ ";"));
  let common =
    sprintf "%s, %d, %d" (variable w request.result) (site w request.c_flow.site roots)
      (request.first + count - 1) in
  line w (match request.service with
            Make_large tag -> sprintf "LARGE_BLOCK(%s, HEADER(%s, %d))" common tag count
          | Run_primitive n ->
              let (name, _) = w.program.source.c_operations.image.image.primitives.(n) in
              sprintf "PRIMITIVE(%s, %d) /* %s */" common n (c_tables.identifier name));;

let move w how v =
  let _ = variable w v in
  line w (sprintf "%s%s(%d);" how (if v.is_float then "_FLOAT" else "") v.slot);;

let rec write w = function
    Plain s -> statement w s
  | Save v -> move w "SAVE" v
  | Load v -> move w "LOAD" v
  | Receive (v, i) -> assign w v (register i)
  | Pop_frame slots -> line w (sprintf "POP_FRAME(%d);" slots)
  | Check_stack count -> line w (sprintf "CHECK_STACK(%d, %d)" w.piece.label (in_registers count))
  | When (test, [Jump_to (b, _)]) when not begins_piece w b ->
      line w (sprintf "if (%s) goto %s;" (expression w test) (inner_label w b))
  | When (test, lines) ->
      line w (sprintf "if (%s) {" (expression w test));
      nested w lines;
      line w "}"
  | Collect (words, stop) -> line w (sprintf "COLLECT(%d, %d)" (site w stop.site stop.roots) words)
  | Serve_signals stop -> line w (sprintf "SERVE_SIGNALS(%d)" (site w stop.site stop.roots))
  | Ask (request, roots) -> ask w request roots
  | Keep_trace (slot, by_value) ->
      line w (sprintf "z_keep_trace(fp, %d, %s, %d);" slot
                (variable w (word slot)) (if by_value then 1 else 0))
  | Push_trap (slot, handler) -> line w (sprintf "PUSH_TRAP(%d, %d);" slot (label_in w handler))
  | Jump_to (b, passed) when begins_piece w b ->
      pass w (map (fun v -> Variable v) passed);
      go_to w w.piece.owner (label_in w b) (list_length passed)
  | Jump_to (b, _) -> line w ("goto " ^ inner_label w b ^ ";")
  | Cases (e, cases, other) ->
      line w (sprintf "switch (%s) {" (expression w e));
      cases |> do_list (fun (numbers, lines) ->
        do_list (fun n -> line w (sprintf "case %d:" n)) numbers;
        nested w lines);
      line w "default:";
      (match other with
         Some lines -> nested w lines
       | None -> line w "  __builtin_unreachable();");
      line w "}"
  | Pass_on e -> line w (sprintf "PASS_ON(%s)" (expression w e))
  | End e -> ending w e

and nested w lines = indented w (fun () -> do_list (write w) lines);;

(* Pieces *)

let rec jumps_in lines =
  lines |> flat_map (function
      Jump_to (b, _) -> [b]
    | When (_, inner) -> jumps_in inner
    | Cases (_, cases, other) ->
        jumps_in (flat_map snd cases @ (match other with Some inner -> inner | None -> []))
    | _ -> []);;

(* Each block with its lines, less a last jump to the one that follows it. *)
let rec falling_through placed = function
    [] -> []
  | b :: rest ->
      let lines =
        match rev placed.(b).lines, rest with
          Jump_to (target, _) :: others, next :: _ when target == next -> rev others
        | _ -> placed.(b).lines in
      (b, lines) :: falling_through placed rest;;

let declarations w =
  let declare kind is_float =
    match table.to_list w.used |> find_all (fun (_, v) -> v.is_float == is_float) with
      [] -> ""
    | some ->
        let in_order = sort.sort (fun (_, a) (_, b) -> a.slot <= b.slot) some in
        sprintf "  %s %s;\n" kind (lists.join ", " (map fst in_order)) in
  declare "value" false ^ declare "double" true;;

let piece_text program placed piece =
  let w = {program = program; piece = piece; out = buffer.new 1024; indent = "";
           used = table.new 16} in
  let blocks = falling_through placed piece.members and first = hd piece.members in
  let targets = jumps_in (flat_map snd blocks) in
  blocks |> do_list (fun (b, lines) ->
    if b != first && memq b targets then line w (inner_label w b ^ ":");
    nested w lines);
  c_tables.describe_label program.tables piece.label piece.owner
    program.routines.(piece.owner).blocks.(first).start placed.(first).saved;
  sprintf "\nBEGIN(%s, %d)\n%s%sEND\n" (c_tables.name program.tables piece.owner) piece.label
    (declarations w) (buffer.contents w.out);;

(* Modules *)

let far_targets routines layout =
  let is_target = make_vect (vect_length layout.group_of) false in
  for f = 0 to vect_length routines - 1 do
    let {blocks = blocks; pieces = pieces} = routines.(f) in
    let label b = layout.label_at.(f).(pieces.(b)) in
    for b = 0 to vect_length blocks - 1 do
      successors blocks.(b) |> do_list (fun next ->
        if layout.group_of.(label b) != layout.group_of.(label next) then
          is_target.(label next) <- true)
    done
  done;
  is_target;;

let module_text program placed number group =
  let is_listed p =
    program.routines.(p.owner).blocks.(hd p.members).arrival <> Jumped_to
    || program.is_far_target.(p.label) in
  let (returns, entries) =
    partition (fun p -> p.label < group.first_entry) (find_all is_listed group.contents) in
  let case p = sprintf "\n  CASE(%s, %d)" (c_tables.name program.tables p.owner) p.label in
  concat
    (sprintf "\nMODULE(%d, %d,%s,%s)\n" number group.first_entry (concat (map case returns))
       (concat (map case entries))
     :: lists.map_in_order (fun p -> piece_text program placed.(p.owner) p) group.contents
     @ ["\nEND_MODULE\n"]);;

let parts source routines deepest =
  let layout = arrange routines in
  let program =
    {source = source; routines = routines; layout = layout; tables = c_tables.start source layout;
     is_far_target = far_targets routines layout} in
  let placed = map_vect (fun r -> c_placement.place r.blocks r.pieces) routines in
  let modules = lists.map_indexed (module_text program placed) layout.groups in
  modules @ [c_tables.text program.tables deepest];;
