let c = '\"';;
