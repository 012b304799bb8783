let describe = function
    [] -> print_string "empty"; 0
  | _ -> "some";;
