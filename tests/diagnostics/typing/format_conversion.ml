printf.printf "%5i\n" 1;;
