let r = list__rev;;
