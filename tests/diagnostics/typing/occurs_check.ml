let self f = f f;;
