let s = 'hello';;
