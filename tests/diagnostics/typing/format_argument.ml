printf.printf "%d\n" "one";;
