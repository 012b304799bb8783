rule t = parse @word
and words = parse _ { () }
