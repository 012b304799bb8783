(* Internal: what a program calls when it runs under the debugger. It keeps a shadow stack, with a
   frame for each running function of the user's. [frame_code] writes the calls, and sites are
   numbered by [debug_info]. *)

type frame =
  {mutable site : int;                  (* where it has got to *)
   (* The variables in scope there: a block that holds the block of the enclosing scope, and then
      those that the innermost scope adds. *)
   mutable variables : obj.obj;
   mutable last_stop : int;             (* the latest site where it could have stopped, or -1 *)
   mutable caller : frame;
   depth : int;                         (* the root, which is no function's, has 0 *)
   mutable is_watched : bool;           (* the debugger wants to see it return *)
   mutable fired : int list;            (* the breakpoints that have stopped it *)
   tail_calls : int;                    (* how many in a row led here *)
   mutable is_in_tail_call : bool;
   (* The frames that its tail call went through, and that are gone; and the last of them. *)
   mutable dropped : int;
   mutable last_dropped : frame};;

type state =
  {root : frame;
   mutable innermost : frame;
   mutable phrase : int;                (* the item of its module that is running *)
   (* [on_stop] is called at a site that is armed, and at any in a frame that is no deeper than the
      limit. It is given the frame's [last_stop] before this one. *)
   mutable armed : bool vect;
   mutable depth_limit : int;
   mutable on_stop : frame -> int -> unit;
   mutable on_return : frame -> obj.obj -> unit;
   mutable replacements : obj.obj vect};;       (* of global functions, by number; or else () *)

value state : state;;

(* Frames lie in the heap, which an endless recursion would take long to fill. So at this depth,
   [enter] raises [Out_of_memory] as a full stack does. *)
value deepest : int;;

value begin_phrase : int -> unit
and replacement : int -> obj.obj;;

(* These take a site and its variables. [stop] is for a place where the debugger may stop, and
   [mark] comes before anything that may call or raise. *)
value enter : int -> obj.obj -> frame
and stop : frame -> int -> obj.obj -> unit
and mark : frame -> int -> obj.obj -> unit;;

(* Gives the function's result back. *)
value leave : frame -> obj.obj -> obj.obj;;

(* Before a call in tail position: whether the frame is gone, and the call is a true tail call.
   The first few in a row are made as ordinary calls, so that their callers can be seen. *)
value drops : frame -> bool;;

(* A handler notes the [innermost] frame of its exception, and [restore]s that to raise it again. *)
value innermost : unit -> frame
and restore : frame -> unit;;
