part.x;;
