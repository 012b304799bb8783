first.x;;
