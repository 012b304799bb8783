#close "io";;
let source = stream_of_channel io.Keyboard;;
