(* The source lines that a diagnostic shows, made fit for a terminal. *)

(* One line, and the part of it to underline, in terminal cells. *)
type row =
  {line_index : int;            (* in the text itself *)
   line_number : int;           (* as directives give it *)
   shown : string;              (* UTF-8, with no tab or control character *)
   mark_start : int;
   mark_width : int};;

(* At least one row. The middle of a range of many lines is left out, and so are the parts of a
   long line that are far from the range. Under a line directive they come from the file that it
   names, where possible. *)
value rows : location.t -> row list;;
