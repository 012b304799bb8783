let x = 1 *);;
