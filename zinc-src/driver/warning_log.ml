(* Warnings that count as errors stop the command only at its end, so that all of them are seen. *)

type t = {fatal : bool; mutable count : int};;

let new fatal = {fatal = fatal; count = 0};;

let add log warning =
  log.count <- log.count + 1;
  diagnostic.report (if log.fatal then diagnostic.as_error warning else warning);;

let close log = if log.fatal && log.count > 0 then refusal.too_many_warnings log.count;;
