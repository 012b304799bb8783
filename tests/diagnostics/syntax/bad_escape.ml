let c = `\q`;;
