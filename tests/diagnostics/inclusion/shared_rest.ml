let f (x : {| a : int; 'r |}) (y : {| b : int; 'r |}) = x#b;;
