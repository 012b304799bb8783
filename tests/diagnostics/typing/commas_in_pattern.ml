match [1; 2] with [a, b] -> a + b | _ -> 0;;
