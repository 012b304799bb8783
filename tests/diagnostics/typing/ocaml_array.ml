type row == int array;;
