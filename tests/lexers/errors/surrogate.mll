rule token = parse "\u{D800}" { () }
