let v = [|1; 2 +

