let total = 1 +
"two";;
