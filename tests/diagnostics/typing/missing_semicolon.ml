let f () =
  print_string "a"
  print_string "b";;
