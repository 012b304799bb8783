(* A tail call leaves no frame, and so has no entry. But a backtrace should still end with the line
   of the phrase [main ();;]. So an initialiser has the place of its tail calls at instruction 0,
   and the linker gives that to its own call of the initialiser. *)

#open "bytecode";;

(* Each site is the number of a scope, and a line. *)
type entry = {index : int; sites : (int * int) vect};;

let encode entries =
  let out = buffer.new 32 in
  let add_site out (scope, line) = wire.add_number out scope; wire.add_number out line in
  let add previous entry =
    wire.add_number out (entry.index - previous);
    wire.add_list out add_site entry.sites;
    entry.index in
  let _ = it_list add 0 entries in
  buffer.contents out;;

let read_entry input previous =
  let read_site input = let scope = wire.number input in (scope, wire.number input) in
  let index = previous + wire.number input in
  {index = index; sites = wire.items input read_site};;

let decode bytes =
  let input = wire.reader bytes 0 in
  let rec after previous =
    if wire.remaining input == 0 then []
    else let entry = read_entry input previous in entry :: after entry.index in
  after 0;;

let of_code number code =
  let entries = ref [] and tail_calls = ref [] in
  let add index place =
    let site s = (number s.lambda.scope, max 0 s.lambda.line) in
    if place != [] then
      entries := {index = index; sites = vect_of_list (map site place)} :: !entries in
  for index = vect_length code - 1 downto 1 do
    match code.(index) with
      {op = opcode.TailCall | opcode.TailApply; place = at} -> tail_calls := at :: !tail_calls
    | {place = at} -> add index at
  done;
  (match !tail_calls with
     first :: others when code.(0).x == 0 -> add 0 (it_list places.common first others)
   | _ -> ());
  encode !entries;;

let relocate instruction scope bytes =
  let site (number, line) = (scope number, line) in
  let move entry = {index = instruction entry.index; sites = map_vect site entry.sites} in
  encode (map move (decode bytes));;

let of_phrases calls =
  let entry (index, bytes) =
    if bytes = "" then None
    else
      let first = read_entry (wire.reader bytes 0) 0 in
      if first.index == 0 then Some {index = index; sites = first.sites} else None in
  encode (lists.filter_map entry calls);;

let section scopes tables =
  let files = table.new 64 and out = buffer.new 4096 in
  let number file = table.find_or_add files file (fun () -> table.length files) in
  let numbered = map_vect (fun s -> (number s.lambda.file, s.lambda.scope_name)) scopes in
  let add_scope out (file, name) = wire.add_number out file; wire.add_string out name in
  wire.add_list out wire.add_string (vect_of_list (table.keys files));
  wire.add_list out add_scope numbered;
  do_vect (wire.add_string out) tables;
  buffer.contents out;;
