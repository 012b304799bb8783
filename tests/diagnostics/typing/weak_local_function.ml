let pair () =
  let other = ref [] and same = map (fun x -> x) and last = rev [] in
  (same [1], same ["a"]);;
