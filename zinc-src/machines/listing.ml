(* Numbering and printing code. *)

let prefix @> op next = {op = op; next = next; address = -1};;

let last op = let rec code = {op = op; next = code; address = -1} in code;;

let one_each op items k = it_list (fun k _ -> op @> k) k items;;

let for_each piece items k = list_it (fun f k -> f k) (lists.map_indexed piece items) k;;

let indexed name n = (name ^ "(" ^ string_of_int n ^ ")", []);;

let instruction describe code =
  match describe code.op with
    (name, []) -> name
  | (name, operands) ->
      let n = string_length name in
      (if name.[n - 1] = ')' then sub_string name 0 (n - 1) ^ ", " else name ^ "(")
      ^ lists.join ", " (map (fun c -> "@" ^ string_of_int c.address) operands) ^ ")";;

(* The straight runs of instructions, each followed by those that it mentions. *)
let lay_out describe entry =
  let count = ref 0 and runs = ref [] in
  let rec straight code =
    if code.address >= 0 then []
    else begin code.address <- !count; incr count; code :: straight code.next end in
  let rec visit code =
    match straight code with
      [] -> ()
    | run ->
        runs := run :: !runs;
        do_list (fun c -> do_list visit (snd (describe c.op))) run in
  visit entry;
  (rev !runs, !count);;

let print describe entry =
  let (runs, count) = lay_out describe entry in
  let width = 2 + string_length (string_of_int count) in
  let line label text = print_string (picture.flush_right width label ^ "  " ^ text ^ "\n") in
  let print_run run =
    do_list (fun code -> line (string_of_int code.address) (instruction describe code)) run;
    let final = lists.last run in
    if final.next != final then line "" ("(continues at " ^ string_of_int final.next.address ^ ")");
    print_string "\n" in
  print_string "code:\n";
  do_list print_run runs;;

let closure_at code put = put ("<" ^ string_of_int code.address ^ ">");;
let return_to code put = put ("@" ^ string_of_int code.address);;
