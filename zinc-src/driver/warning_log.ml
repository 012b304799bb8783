(* Warnings that count as errors stop the command only at its end, so that all of them are seen. *)

type t = {fatal : bool; mutable count : int; mutable skipped : int; mutable muted : bool};;

let new fatal = {fatal = fatal; count = 0; skipped = 0; muted = false};;

let add log warning =
  if not log.muted then begin
    log.count <- log.count + 1;
    if log.count > log.skipped then
      diagnostic.report (if log.fatal then diagnostic.as_error warning else warning)
  end;;

let count log = log.count;;

let skip log n = log.skipped <- n;;

let muting log action =
  log.muted <- true;
  let result = try action () with failure -> log.muted <- false; raise failure in
  log.muted <- false;
  result;;

let close log = if log.fatal && log.count > 0 then refusal.too_many_warnings log.count;;
