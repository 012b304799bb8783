(* Reads what [parse_engine] leaves in [parse_state]. *)

#open "parse_state";;

let rhs_start n = (down shown.top (shown.symbols - n)).start
and rhs_end n = (down shown.top (shown.symbols - n)).stop;;

let symbol_end () = shown.top.stop;;

let symbol_start () = if shown.symbols == 0 then symbol_end () else rhs_start 1;;

let parse_error (_ : string) = ();;

let latest asker = match shown.latest with Some error -> error | None -> invalid_arg asker;;

let error_start () = (latest "error_start").error_start
and error_end () = (latest "error_end").error_end
and unexpected_token () = (latest "unexpected_token").unexpected
and expected_tokens () = (latest "expected_tokens").expected ();;

(* A constant constructor is its number, and any other a block with that tag. *)
let constructor token = if obj.is_block token then obj.obj_tag token else obj.magic_obj token;;

let is_current_lookahead token =
  match shown.lost with
  | Some waiting -> constructor waiting == constructor (obj.repr token)
  | None -> false;;

let clear_parser () =
  (match shown.lost with
   | Some waiting -> shown.lost <- Some (obj.repr (constructor waiting))
   | None -> ());
  match shown.latest with
  | Some error -> let names = error.expected () in error.expected <- (fun () -> names)
  | None -> ();;

let set_trace wanted =
  let before = shown.tracing in
  shown.tracing <- wanted;
  before;;
