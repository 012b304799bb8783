let rec n = 3;;
