let c = `a`;;
