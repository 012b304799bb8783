printf.printf "100%";;
