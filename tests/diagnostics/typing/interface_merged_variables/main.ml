let choose a b = if true then a else b;;
