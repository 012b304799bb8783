rule token = parse
  | ['0'-'9']{2,4} { () }
  | _ { () }
