let x = 1e-3;;
