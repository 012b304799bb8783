let text = "%d" in printf.printf text 1;;
