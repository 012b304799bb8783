let first x _y = x;;
