rule token = parse ['\xC0'-'\u{17F}'] { () }
