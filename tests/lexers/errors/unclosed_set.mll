rule token = parse ['a'-'z' { () }
