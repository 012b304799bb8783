rule token = parse 'éa' { () }
