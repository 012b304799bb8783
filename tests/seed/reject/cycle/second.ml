let y = first.x;;
