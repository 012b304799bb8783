(* The first half of the pretty-printer, and its interface. Items wait in a queue until their length
   is known, or is known to be too great for the line; [format_layout] then places them. *)

#open "format_layout";;

(* Offsets count the width of all the items queued before, as if no line were broken. *)
type entry = {item : item; offset : int; mutable length : int option};;

type formatter = {
  page : page;
  mutable flush_page : unit -> unit;
  waiting : entry queue.t;
  mutable unmeasured : entry list;  (* the open boxes, each under its last hint; latest first *)
  mutable end_offset : int;
  mutable depth : int;
  mutable max_boxes : int;
  mutable ellipsis : string
};;

let too_long = max_int;;

let enqueue f item width length =
  let entry = {item = item; offset = f.end_offset; length = length} in
  queue.add entry f.waiting;
  f.end_offset <- f.end_offset + width;
  entry;;

(* Places the items that can be decided; with [all], the others are taken as too long. *)
let rec advance f all =
  if queue.length f.waiting > 0 then begin
    let first = queue.peek f.waiting in
    if first.length == None && (all || f.end_offset - first.offset >= room f.page) then
      first.length <- Some too_long;
    match first.length with
    | None -> ()
    | Some length -> place f.page (queue.take f.waiting).item length; advance f all
  end;;

let visible f = f.depth < f.max_boxes;;

let emit f item width =
  let _ = enqueue f item width (Some width) in
  advance f false;;

let emit_visible f item width = if visible f then emit f item width;;

(* Ends the latest unmeasured entry here, if it is a hint or, with [box], a box. *)
let measure f box =
  match f.unmeasured with
  | entry :: earlier when box = (match entry.item with Open _ -> true | _ -> false) ->
      entry.length <- Some (f.end_offset - entry.offset);
      f.unmeasured <- earlier
  | _ -> ();;

let start_box f kind indent =
  f.depth <- f.depth + 1;
  if visible f then f.unmeasured <- enqueue f (Open (kind, indent)) 0 None :: f.unmeasured
  else if f.depth = f.max_boxes then emit f (Text f.ellipsis) (string_length f.ellipsis);;

let add_hint f item spaces =
  if visible f then begin
    let entry = enqueue f item spaces None in
    measure f false;
    f.unmeasured <- entry :: f.unmeasured
  end;;

let reset f =
  queue.clear f.waiting;
  f.unmeasured <- [];
  f.end_offset <- 0;
  f.depth <- 0;
  restart f.page;
  start_box f Filling 0;;

let make_formatter write flush =
  let f =
    {page = new write; flush_page = flush; waiting = queue.new (); unmeasured = []; end_offset = 0;
     depth = 0; max_boxes = 35; ellipsis = "."} in
  reset f;
  f;;

let std_formatter = make_formatter (output std_out) (fun () -> flush std_out);;
let err_formatter = make_formatter (output std_err) (fun () -> flush std_err);;

let pp_open_hbox f () = start_box f Horizontal 0;;
let pp_open_vbox f indent = start_box f Vertical indent;;
let pp_open_hvbox f indent = start_box f All_or_none indent;;
let pp_open_hovbox f indent = start_box f Filling indent;;
let pp_open_box f indent = start_box f Structured indent;;

let pp_close_box f () =
  if f.depth > 1 then begin
    if visible f then begin
      let _ = enqueue f Close 0 (Some 0) in
      measure f false;
      measure f true
    end;
    f.depth <- f.depth - 1
  end;;

let pp_print_as f width s = emit_visible f (Text s) width;;
let pp_print_string f s = pp_print_as f (string_length s) s;;
let pp_print_char f c = pp_print_string f (string_of_char c);;
let pp_print_int f n = pp_print_string f (string_of_int n);;
let pp_print_float f x = pp_print_string f (string_of_float x);;
let pp_print_bool f b = pp_print_string f (string_of_bool b);;

let pp_print_break f spaces offset = add_hint f (Hint (spaces, offset)) spaces;;
let pp_print_space f () = pp_print_break f 1 0;;
let pp_print_cut f () = pp_print_break f 0 0;;
let pp_force_newline f () = emit_visible f Newline 0;;
let pp_print_if_newline f () = emit_visible f If_newline 0;;

let finish f ending =
  while f.depth > 1 do pp_close_box f () done;
  advance f true;
  if ending <> "" then f.page.write ending 0 (string_length ending);
  reset f;
  f.flush_page ();;

let pp_print_flush f () = finish f "";;
let pp_print_newline f () = finish f "\n";;

value set_last_words : (unit -> unit) -> unit = 1 "set_last_words";;

(* Hints alone are not worth a flush, which the program may have redirected to its own function. *)
let flush_held_text f =
  let held = ref false in
  queue.iter (fun entry -> match entry.item with Text _ -> held := true | _ -> ()) f.waiting;
  if !held then pp_print_flush f ();;

set_last_words (fun () -> flush_held_text std_formatter; flush_held_text err_formatter);;

let pp_open_tbox f () =
  f.depth <- f.depth + 1;
  emit_visible f Open_table 0;;

let pp_close_tbox f () =
  if f.depth > 1 then begin
    emit_visible f Close_table 0;
    f.depth <- f.depth - 1
  end;;

let pp_set_tab f () = emit_visible f Set_tab 0;;
let pp_print_tbreak f spaces offset = add_hint f (Tab (spaces, offset)) spaces;;
let pp_print_tab f () = pp_print_tbreak f 0 0;;

let pp_set_margin f wanted =
  if wanted >= 1 then begin
    (* Far enough from [too_long] for sums of columns not to overflow. *)
    let margin = min wanted (too_long / 4) in
    f.page.margin <- margin;
    if margin < f.page.max_indent then f.page.max_indent <- max (margin - 10) (max (margin / 2) 1);
    reset f
  end;;

let pp_set_max_indent f column =
  if column < f.page.margin then begin
    f.page.max_indent <- column;
    reset f
  end;;

let pp_set_max_boxes f limit = if limit > 1 then f.max_boxes <- limit;;
let pp_set_ellipsis_text f s = f.ellipsis <- s;;
let pp_get_margin f () = f.page.margin;;
let pp_get_max_indent f () = f.page.max_indent;;
let pp_get_max_boxes f () = f.max_boxes;;
let pp_over_max_boxes f () = f.depth = f.max_boxes;;
let pp_get_ellipsis_text f () = f.ellipsis;;

let pp_set_formatter_output_functions f write flush = f.page.write <- write; f.flush_page <- flush;;
let pp_get_formatter_output_functions f () = f.page.write, f.flush_page;;

let pp_set_formatter_out_channel f channel =
  pp_set_formatter_output_functions f (output channel) (fun () -> flush channel);;

(* Formats. As in [printf], a conversion returns the function that takes its argument. *)

let unknown_format () = invalid_arg "fprintf: unknown format";;

let rec span test text i =
  if i < string_length text && test text.[i] then span test text (i + 1) else i;;

(* The run of bytes that pass the test, from [i] and after any spaces, and its end. *)
let word test text i =
  let start = span (fun c -> c = ' ') text i in
  let stop = span test text start in
  sub_string text start (stop - start), stop;;

let number text i =
  match word (function '0'..'9' | '-' -> true | _ -> false) text i with
  | "", stop -> 0, stop
  | digits, stop -> (try int_of_string digits with Failure _ -> unknown_format ()), stop;;

let holds text i c = i < string_length text && text.[i] = c;;

let close_angle text i =
  let i = span (fun c -> c = ' ') text i in
  if holds text i '>' then i + 1 else unknown_format ();;

let kind_named = function
  | "h" -> Horizontal
  | "v" -> Vertical
  | "hv" -> All_or_none
  | "hov" -> Filling
  | "b" | "" -> Structured
  | _ -> unknown_format ();;

(* Obeys the directive whose letter is at [i], and gives the position after it. *)
let directive f text i =
  if i = string_length text then unknown_format ()
  else
    match text.[i] with
    | '[' when holds text (i + 1) '<' ->
        let name, i = word (function 'a'..'z' -> true | _ -> false) text (i + 2) in
        let indent, i = number text i in
        start_box f (kind_named name) indent;
        close_angle text i
    | ';' when holds text (i + 1) '<' ->
        let spaces, i = number text (i + 2) in
        let offset, i = number text i in
        pp_print_break f spaces offset;
        close_angle text i
    | letter ->
        begin match letter with
        | '[' -> pp_open_box f 0
        | ']' -> pp_close_box f ()
        | ' ' | ';' -> pp_print_space f ()
        | ',' -> pp_print_cut f ()
        | '\n' -> pp_force_newline f ()
        | '.' -> pp_print_newline f ()
        | '?' -> pp_print_flush f ()
        | '@' -> pp_print_string f "@"
        | _ -> unknown_format ()
        end;
        i + 1;;

let rec interpret f text start =
  let stop = span (fun c -> c <> '%' && c <> '@') text start in
  if stop > start then pp_print_string f (sub_string text start (stop - start));
  if stop = string_length text then obj.repr ()
  else if text.[stop] = '@' then interpret f text (directive f text (stop + 1))
  else begin
    let letter = printf_conversion.letter text stop in
    let next = letter + 1 in
    match text.[letter] with
    | '%' -> pp_print_string f "%"; interpret f text next
    | 'a' -> obj.repr (fun printer x -> (printer f x : unit); interpret f text next)
    | 't' -> obj.repr (fun printer -> (printer f : unit); interpret f text next)
    | _ ->
        obj.repr (fun x ->
          pp_print_string f (printf_conversion.show "fprintf" text stop letter x);
          interpret f text next)
  end;;

let fprintf f text = obj.magic_obj (interpret f (obj.magic text) 0);;
let printf text = fprintf std_formatter text;;
let eprintf text = fprintf err_formatter text;;

(* The same functions on [std_formatter]. *)

let open_hbox () = pp_open_hbox std_formatter ();;
let open_vbox n = pp_open_vbox std_formatter n;;
let open_hvbox n = pp_open_hvbox std_formatter n;;
let open_hovbox n = pp_open_hovbox std_formatter n;;
let open_box n = pp_open_box std_formatter n;;
let close_box () = pp_close_box std_formatter ();;
let print_string s = pp_print_string std_formatter s;;
let print_char c = pp_print_char std_formatter c;;
let print_int n = pp_print_int std_formatter n;;
let print_float x = pp_print_float std_formatter x;;
let print_bool b = pp_print_bool std_formatter b;;
let print_as width s = pp_print_as std_formatter width s;;
let print_break spaces offset = pp_print_break std_formatter spaces offset;;
let print_space () = pp_print_space std_formatter ();;
let print_cut () = pp_print_cut std_formatter ();;
let force_newline () = pp_force_newline std_formatter ();;
let print_if_newline () = pp_print_if_newline std_formatter ();;
let print_flush () = pp_print_flush std_formatter ();;
let print_newline () = pp_print_newline std_formatter ();;
let set_margin n = pp_set_margin std_formatter n;;
let get_margin () = pp_get_margin std_formatter ();;
let set_max_indent n = pp_set_max_indent std_formatter n;;
let get_max_indent () = pp_get_max_indent std_formatter ();;
let set_max_boxes n = pp_set_max_boxes std_formatter n;;
let get_max_boxes () = pp_get_max_boxes std_formatter ();;
let over_max_boxes () = pp_over_max_boxes std_formatter ();;
let set_ellipsis_text s = pp_set_ellipsis_text std_formatter s;;
let get_ellipsis_text () = pp_get_ellipsis_text std_formatter ();;
let open_tbox () = pp_open_tbox std_formatter ();;
let close_tbox () = pp_close_tbox std_formatter ();;
let set_tab () = pp_set_tab std_formatter ();;
let print_tbreak spaces offset = pp_print_tbreak std_formatter spaces offset;;
let print_tab () = pp_print_tab std_formatter ();;
let set_formatter_out_channel channel = pp_set_formatter_out_channel std_formatter channel;;
let set_formatter_output_functions write flush =
  pp_set_formatter_output_functions std_formatter write flush;;
let get_formatter_output_functions () = pp_get_formatter_output_functions std_formatter ();;
