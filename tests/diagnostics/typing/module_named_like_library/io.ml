type in_channel = Keyboard;;
