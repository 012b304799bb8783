#!/usr/bin/env bash
# The library graphics with no window: its messages, its PNG files, and the manual's picture.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

cat >dots.ml <<'END'
#open "graphics";;
open_graph "2x2"; set_color 0x010203; plot 0 0; set_color red; plot 1 1;;
match sys.command_line.(1) with
| "close" -> close_graph () | "exit" -> exit 3 | "raise" -> failwith "why"
| "move" -> sys.chdir "folder" | "key" -> print_char (read_key ())
| "again" -> close_graph (); open_graph "3x1"
| _ -> ();;
END
zinc build dots.ml -o dots
mkdir folder
samples() { pngtopnm -plain "$1" | xargs; }
dots='P3 2 2 255 255 255 255 255 0 0 1 2 3 255 255 255'

# ends HOW STATUS MESSAGE: however the program ends, the picture is written.
ends() {
  rm -f dots.png
  fails "$2" "$3" env ZINC_GRAPHICS=dots.png ./dots "$1"
  prints "$dots" samples dots.png
}
ends end 0 ''
ends close 0 ''
ends move 0 ''
ends exit 3 ''
ends raise 2 'Failure "why"'
ends key 2 'no event can come'
ZINC_GRAPHICS=dots.png ./dots again
says 'P3 3 1 ' samples dots.png
ZINC_GRAPHICS=top.png zinc repl <<<'graphics.open_graph "1x1";;' >/dev/null
prints 'P3 1 1 255 255 255 255' samples top.png

for name in ZINC_GRAPHICS=none ZINC_GRAPHICS=FILE.png 'Cannot open display'; do
  fails 2 "$name" env -u DISPLAY -u ZINC_GRAPHICS ./dots end
done
fails 2 'ZINC_GRAPHICS is dots.jpg, but must be none or' env ZINC_GRAPHICS=dots.jpg ./dots end
fails 2 'cannot write no/dots.png: No such file' env ZINC_GRAPHICS=no/dots.png ./dots end

# A picture that cannot be written whole leaves the old one, and nothing beside it.
put folder/dots.png old
cramped() { (ulimit -f 0 && ZINC_GRAPHICS=folder/dots.png exec ./dots "$1"); }
fails 2 'Graphic_failure "cannot write' cramped close
fails 2 'the picture was lost: cannot write' cramped end
prints old cat folder/dots.png
prints dots.png ls -A folder

# An executable that draws is static like any other.
if ldd ./dots &>/dev/null; then false; fi

ZINC_GRAPHICS=tree.png zinc run "$ROOT/examples/pythagoras.ml" >/dev/null
pngtopnm tree.png >tree.ppm
pngtopnm "$ROOT/docs/using/pythagoras.png" | cmp - tree.ppm
