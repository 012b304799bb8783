rule t = parse "a" | @other
and other = parse _ { () }
