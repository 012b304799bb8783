let c = 'é';;
