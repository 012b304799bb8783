let rec ref x = x;;
