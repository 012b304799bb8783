let s = "[2J‮" ;;
let padding = "so that this file is mostly text";;
