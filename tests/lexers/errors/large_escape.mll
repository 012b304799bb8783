rule token = parse "\256" { () }
