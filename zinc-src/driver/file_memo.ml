(* After many questions each folder is listed, and then a missing file costs no system call. *)

type folder =
  {answers : (string, bool) table.t;
   mutable is_listed : bool;
   (* In lower case, since some file systems ignore case. Empty if it is unread, or unreadable. *)
   listing : (string, unit) table.t};;

type t =
  {folders : (string, folder) table.t;
   spellings : (string, string) table.t;
   mutable questions : int};;

let new () = {folders = table.new 8; spellings = table.new 8; questions = 0};;

(* A small program asks fewer, and need not wait for a large folder to be read. *)
let questions_before_listing = 200;;

let is_ruled_out folder name =
  table.length folder.listing > 0 && not (table.mem folder.listing (strings.lower_case name))
  && filename.basename name = name;;

let is_file memo path name =
  let folder =
    table.find_or_add memo.folders path (fun () ->
      {answers = table.new 8; is_listed = false; listing = table.new 8}) in
  table.find_or_add folder.answers name (fun () ->
    memo.questions <- memo.questions + 1;
    if memo.questions > questions_before_listing && not folder.is_listed then begin
      folder.is_listed <- true;
      host.entries path
      |> do_list (fun file -> table.set folder.listing (strings.lower_case file) ())
    end;
    not (is_ruled_out folder name) && host.is_file (host.inside path name));;

let canonical memo path = table.find_or_add memo.spellings path (fun () -> host.canonical path);;
