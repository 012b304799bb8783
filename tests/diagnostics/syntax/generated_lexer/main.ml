scan.word;;
