(* A depth-first walk from each initialiser, through the globals that it reads. *)

#open "objfile";;

let initialisers objects =
  let definitions = table.new 64 and seen = table.new 64 and ordered = ref [] in
  objects |> do_list (fun unit ->
    unit.definitions |> do_vect (fun (symbol, definition) ->
      table.set definitions (unit.unit_name, symbol) (unit, definition)));
  let rec read unit number =
    let name = unit.globals.(number) in
    match table.find_opt definitions (name.lambda.owner, name.lambda.symbol) with
      Some (home, Alias other) -> read home other
    | Some (home, Computed initialiser) -> place home initialiser
    | Some (_, Constant _) | None -> ()
  and place unit number =
    if not table.mem seen (unit.unit_name, number) then begin
      table.set seen (unit.unit_name, number) ();
      let initialiser = unit.initialisers.(number) in
      bytecode.decode unit.routines.(initialiser.routine).encoded |> do_vect (fun instruction ->
        if instruction.bytecode.op == opcode.Global then read unit instruction.bytecode.x);
      ordered := (unit, initialiser) :: !ordered
    end in
  objects |> do_list (fun unit ->
    for number = 0 to vect_length unit.initialisers - 1 do place unit number done);
  rev !ordered;;
