// Holds the window's executable as data, so that a program which draws is still one file.
        .section .rodata.zinc_window, "a"
        .globl zinc_window_start, zinc_window_end
zinc_window_start:
        .incbin "build/obj/zinc-window"
zinc_window_end:

        .section .note.GNU-stack, "", %progbits
