Printf.printf "%d" 1;;
