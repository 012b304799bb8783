type t =
  {live : live_code.t;
   fetched : (string, obj.obj) table.t; (* by module *)
   mutable busy : bool};;               (* a traced function of the library may show a number *)

let new live = {live = live; fetched = table.new 0; busy = false};;

let write printer name x =
  let global = lambda_tools.library_global name ("string_of_" ^ name) in
  let fetch () = live_code.as_system (fun () -> (live_code.fetch printer.live [global]).(0)) in
  if printer.busy then "..." else begin
    printer.busy <- true;
    let text =
      try obj.magic_obj (table.find_or_add printer.fetched name fetch) x with failure ->
        printer.busy <- false;
        raise failure in
    printer.busy <- false;
    text
  end;;

let find printer path =
  match path.types.owner, path.types.base with
    "std/num", "num" -> Some (write printer "num")
  | "std/ratio", "ratio" -> Some (write printer "ratio")
  | ("std/big_int", "big_int") | ("std/nat", "nat") -> Some (write printer "big_int")
  | _ -> None;;
