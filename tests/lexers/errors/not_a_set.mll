rule token = parse ['a'-'z'] # "ab" { () }
