let rec s = [< '1; s >];;
