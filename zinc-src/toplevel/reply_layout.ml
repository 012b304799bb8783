(* The way to the user's copy of [format]. *)

type t =
  {print_string : string -> unit;
   print_space : unit -> unit;
   force_newline : unit -> unit;
   open_hovbox : int -> unit;
   close_box : unit -> unit;
   print_newline : unit -> unit;
   print_flush : unit -> unit;
   get_margin : unit -> int;
   get_max_boxes : unit -> int;
   set_max_boxes : int -> unit};;

(* The names are those of the fields, in order. *)
let new live =
  ["print_string"; "print_space"; "force_newline"; "open_hovbox"; "close_box"; "print_newline";
   "print_flush"; "get_margin"; "get_max_boxes"; "set_max_boxes"]
  |> map (lambda_tools.library_global "format")
  |> live_code.fetch live
  |> (obj.magic : obj.obj vect -> t);;

(* The columns that a type leaves free: the reply's indentation, [ =], and the margin's own. *)
let around_type = 4;;

let print_type out text =
  match type_folding.lines (out.get_margin () - around_type) 0 text with
    [only] -> out.print_string only
  | lines ->
      out.open_hovbox 0;
      lists.do_indexed (fun i line -> if i > 0 then out.force_newline (); out.print_string line)
        lines;
      out.close_box ();;

let rec print out = function
    Text text -> out.print_string text
  | Type_text text -> print_type out text
  | Space -> out.print_space ()
  | Box (indent, pieces) -> out.open_hovbox indent; do_list (print out) pieces; out.close_box ()
  | Custom printer -> print out (printer ());;

(* [format] folds a line that would just reach the margin, and a reply may. *)
let folded_if_wide out whole =
  let text = buffer.new 80 and margin = out.get_margin () in
  let rec fits = function
      Text part -> buffer.add_string text part; buffer.length text <= margin
    | Type_text part -> fits (Text part)
    | Space -> fits (Text " ")
    | Box (_, pieces) -> for_all fits pieces
    | Custom _ -> false in
  if fits whole then Text (buffer.contents text) else whole;;

(* A reply has its own limit of depth, so that of [format] is lifted for it. *)
let line out pieces =
  let limit = out.get_max_boxes () in
  let finish () = out.print_newline (); out.set_max_boxes limit in
  out.set_max_boxes max_int;
  (try print out (folded_if_wide out (Box (1, pieces))) with failure -> finish (); raise failure);
  finish ();;

let flush out = out.print_flush (); io.flush std_out; io.flush std_err;;
