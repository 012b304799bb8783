rule token = parse 'a'<2-5> { () }
