printf.printf (match 0 with _ -> "%d") 1;;
