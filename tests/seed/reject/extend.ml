extend exn with A;;
