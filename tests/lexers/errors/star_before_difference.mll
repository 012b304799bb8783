rule token = parse ['a'-'z']* # 'a' { () }
