rule token = parse
    `a` { print_char `'`; f '"' " }
  | `b` ) { () }
;;
