rule token = parse 'a'<5,2> { () }
