let x = 1;; ;;
