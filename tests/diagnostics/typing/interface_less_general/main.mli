value same : 'a -> 'a;;
