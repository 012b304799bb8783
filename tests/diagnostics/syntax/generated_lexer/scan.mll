rule word = parse
    ['a'-'z']+ { 1 }
  | '0' | '1' { (2, ) }
  | _ | eof { 0 }
