#open "debug_probe";;
#open "debug_info";;

let from frame number =
  if frame.depth = 0 then None
  else if frame.dropped > 0 then Some {frame = frame.last_dropped; number = number; is_gone = true}
  else Some {frame = frame; number = number; is_gone = false};;

let outer shown =
  let {caller = caller} = shown.frame and number = shown.number + 1 in
  if shown.is_gone then Some {frame = caller; number = number; is_gone = false}
  else from caller number;;

let nth state wanted =
  let rec search = function
      Some shown when shown.number < wanted -> search (outer shown)
    | found -> found in
  search (from state.innermost 0);;

let count state =
  let rec after so_far = function Some shown -> after (so_far + 1) (outer shown) | None -> so_far in
  after 0 (from state.innermost 0);;

let running shown = if shown.is_gone then shown.frame.caller else shown.frame;;

let site info shown = debug_info.site info shown.frame.site;;

let describe site =
  let part =
    match site.role with
      Premise number -> ", premise " ^ string_of_int number
    | Conclusion -> ", conclusion"
    | _ -> "" in
  concat [site.routine.routine_name; " at "; show_line site.line; part];;

let heading info shown =
  let number = string_of_int shown.number in
  concat ["#"; number; (if shown.number < 10 then "  " else " "); describe (site info shown)];;

let print_gap {frame = {caller = caller; depth = depth}; is_gone = is_gone} =
  let say count what = if count > 0 then print_endline ("    ... " ^ strings.counted count what) in
  if is_gone then say (caller.dropped - 1) "more tail call";
  say (depth - caller.depth - 1) "forgotten frame";;

let print info state first stop =
  let rec go_on = function
      Some shown when shown.number < stop ->
        print_endline (heading info shown);
        print_gap shown;
        go_on (outer shown)
    | _ -> () in
  go_on (nth state first);;

let is_full state = state.innermost.depth = deepest;;

let kept_at_each_end = 1000;;

let rec at_depth depth frame = if frame.depth <= depth then frame else at_depth depth frame.caller;;

let forget_middle {innermost = innermost} =
  if innermost.depth > 2 * kept_at_each_end then begin
    let last = at_depth (innermost.depth - kept_at_each_end) innermost in
    last.caller <- at_depth kept_at_each_end last
  end;;
