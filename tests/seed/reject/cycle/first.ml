let x = second.y;;
