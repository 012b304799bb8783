part.y;;
