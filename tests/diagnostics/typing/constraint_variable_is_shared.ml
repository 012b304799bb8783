let pair = let same (x : 'a) = x in (same 1, same "a");;
