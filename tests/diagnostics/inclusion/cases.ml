let f = function {| a = true; _ |} -> 1
  | {| b = None; _ |} -> 2
  | {| a = true; b = None; _ |} -> 3;;
