(* The printers write the fewest brackets, so the text shows its own structure:

     value merge :
       (string * int) list -> (string * int) list ->
         (string -> int -> int -> int) -> (string * int) list;;
*)

(* From the loosest to the tightest, each with the index of the space that may end a line. *)
let separators =
  [(" and ", 0); (" | ", 0); ("; ", 1); (" : ", 2); (" = ", 2); (" == ", 3); (" of ", 3); (", ", 1);
   (" -> ", 3); (" => ", 3); (" * ", 2)];;

type page =
  {text : string;
   width : int;
   columns : int vect;                  (* the width of the text before each offset *)
   closers : int vect;                  (* for an opening bracket its match; elsewhere the offset *)
   line : buffer.t;
   mutable column : int;
   mutable finished : string list};;    (* the latest first *)

(* Marks of emphasis and the later bytes of a character take no room. *)
let columns_of text =
  let columns = make_vect (string_length text + 1) 0 in
  for i = 0 to string_length text - 1 do
    let room = match text.[i] with '\001' | '\002' | '\128' .. '\191' -> 0 | _ -> 1 in
    columns.(i + 1) <- columns.(i) + room
  done;
  columns;;

(* A string is the name of a primitive: it comes last, and is never broken. *)
let closers_of text =
  let length = string_length text in
  let closers = init_vect length (fun i -> i) in
  let rec scan i opened =
    if i < length then
      match text.[i], opened with
        ('(' | '{'), _ -> scan (i + 1) (i :: opened)
      | (')' | '}'), opener :: outer -> closers.(opener) <- i; scan (i + 1) outer
      | '"', _ -> closers.(i) <- length - 1
      | _ -> scan (i + 1) opened in
  scan 0 [];
  closers;;

let span page start stop = page.columns.(stop) - page.columns.(start);;

let write page start stop =
  buffer.add_sub_string page.line page.text start (stop - start);
  page.column <- page.column + span page start stop;;

let new_line page indent =
  page.finished <- buffer.contents page.line :: page.finished;
  buffer.clear page.line;
  page.column <- min indent (page.width / 2);
  buffer.add_string page.line (make_string page.column ' ');;

(* The offsets outside brackets that pass a test. *)
let outermost page start stop wanted =
  let rec from i found =
    if i >= stop then rev found
    else from (page.closers.(i) + 1) (if wanted i then i :: found else found) in
  from start [];;

let rec loosest_breaks page start stop = function
    [] -> []
  | (sign, space) :: tighter ->
      let size = string_length sign in
      let is_at i =
        i + size <= stop && page.text.[i] == sign.[0] && sub_string page.text i size = sign in
      match outermost page start stop is_at with
        [] -> loosest_breaks page start stop tighter
      | found -> map (fun i -> i + space) found;;

(* Writes a range of the text, which [after] columns must follow on its last line. *)
let rec lay_out page indent after start stop =
  if page.column + span page start stop + after <= page.width then write page start stop else
  match loosest_breaks page start stop separators with
    [] -> lay_out_brackets page after start stop
  | breaks -> fill page indent after start stop breaks

and lay_out_brackets page after start stop =
  match outermost page start stop (fun i -> page.text.[i] == '(' || page.text.[i] == '{') with
    opener :: _ when page.closers.(opener) > opener ->
      let closer = page.closers.(opener) in
      let inside = if page.text.[opener + 1] == '|' then opener + 3 else opener + 1 in
      write page start inside;
      lay_out page page.column (after + span page closer stop) inside closer;
      write page closer stop
  | _ -> write page start stop

(* As many parts on a line as fit. One that is broken shares no line with the next. *)
and fill page indent after start stop = function
    [] -> lay_out page (indent + 2) after start stop
  | space :: later ->
      let before = page.finished in
      lay_out page (indent + 2) 0 start space;
      let next =
        match later with [] -> span page space stop + after | last :: _ -> span page space last in
      if page.finished == before && page.column + next <= page.width then
        write page space (space + 1)
      else new_line page indent;
      fill page indent after (space + 1) stop later;;

let lines width indent text =
  if string_length text <= width then [text] else begin
    let page =
      {text = text; width = max width 0; columns = columns_of text; closers = closers_of text;
       line = buffer.new 80; column = 0; finished = []} in
    lay_out page indent 0 0 (string_length text);
    rev (buffer.contents page.line :: page.finished)
  end;;
