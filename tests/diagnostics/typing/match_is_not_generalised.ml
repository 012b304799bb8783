let pair = let empty = match 0 with _ -> [] in (1 :: empty, "a" :: empty);;
