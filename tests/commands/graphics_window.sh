#!/usr/bin/env bash
# The library graphics in a real window, on an X server of its own, with real keys and clicks.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/commands/terminal.bash
source "$ROOT/tests/commands/terminal.bash"
unset ZINC_GRAPHICS XAUTHORITY

zinc build "$ROOT/tests/commands/graphics/puppet.ml" -o puppet
mkfifo number commands replies
Xvfb -displayfd 5 -screen 0 640x480x24 -nolisten tcp -noreset 5>number 2>server.log &
server=$!
program='' session=''
trap 'kill $server $program $session 2>/dev/null || true' EXIT
read -r display <number
export DISPLAY=:$display

start() {
  "$@" <commands >replies 2>&1 &
  program=$!
  exec 3>commands 4<replies
}

stop() {
  exec 3>&- 4<&-
  wait "$program" 2>/dev/null
}

answer() {
  local line
  read -r -t 60 -u 4 line
  echo "$line"
}

# gives COMMAND ANSWER
gives() { echo "$1" >&3 && prints "$2" answer; }

eventually() {
  local limit=$((SECONDS + 60))
  until "$@" 2>attempt.log; do
    ((SECONDS < limit)) || { cat attempt.log >&2 && return 1; }
    sleep 0.02
  done
}

sleeps() { [[ $(cut -d ' ' -f 3 "/proc/$program/stat") == S ]]; }
waits() { gives "$1" waiting && eventually sleeps; }
find_window() { window=$(xdotool search --name '^ZINC graphics$' 2>/dev/null); }
no_window() { ! find_window; }
open_window() { gives open ok && find_window; }
photograph() { xwd -silent -id "$window" | xwdtopnm -quiet | pamdepth -quiet 255; }
shows() { photograph | cmp - "$1" >&2; }

for picture in scene frame; do
  printf 'open\n%s\n' $picture | ZINC_GRAPHICS=$picture.png ./puppet >/dev/null
  pngtopnm $picture.png >$picture.ppm
done

# The window has the pixels of the file, and repairs itself while the program waits for input.
start ./puppet
open_window
says 'Position: 30,40' xdotool getwindowgeometry "$window"
gives scene ok
eventually shows scene.ppm
xdotool windowunmap --sync "$window" windowmap --sync "$window"
eventually shows scene.ppm

# Keys are queued, and a poll leaves them there.
# The screen's pixel (40, 40) is the window's (10, 149).
xdotool mousemove 40 40 key Left Shift_L A Return Escape BackSpace
eventually gives poll '10 149 false true 65'
for code in 65 13 27 8; do
  gives key waiting
  eventually sleeps
  says "false true $code" answer
done
gives poll '10 149 false false 0'
xdotool key q
eventually gives poll '10 149 false true 113'
gives key waiting
prints '-1 -1 false true 113' answer
waits key
xdotool key z
prints '10 149 false true 122' answer

# A click before the wait does not count, and a key during it is kept. Any button will do.
xdotool click 1 mousemove 50 60
eventually gives poll '20 129 false false 0'
waits down
xdotool key k mousemove 60 70 mousedown 3
prints '30 119 true false 0' answer
gives poll '30 119 false true 107'
gives key waiting
prints '-1 -1 false true 107' answer
waits up
xdotool mouseup 3
prints '30 119 false false 0' answer
xdotool mousedown 1
eventually gives poll '30 119 true false 0'
waits motion
xdotool mousemove 61 72
prints '31 117 true false 0' answer
xdotool mouseup 1 mousemove 600 400
eventually gives poll '570 -211 false false 0'
xdotool mousemove 40 40
gives sound ok

# The window is no child of the program, and outlasts a child that ends.
gives fork 'no more children'
shows scene.ppm

# Ctrl-C ends a wait, and leaves the window.
waits key
kill -INT -- "-$program"
prints break answer

# The picture stays at the bottom left, even of a window that was smaller for a while.
xdotool windowsize "$window" 50 50
eventually gives size '50 50'
xdotool windowsize "$window" 260 170
eventually gives size '260 170'
pnmpad -white -right 60 -top 20 scene.ppm >larger.ppm
eventually shows larger.ppm
gives corner ok
ppmmake red 1 1 | pnmpaste - 259 0 larger.ppm >corner.ppm
eventually shows corner.ppm
gives close ok
eventually no_window

# An animation with no pause shows whole frames. A machine that stalls for a second may spoil one.
open_window
for command in animate 'animate by rubbing'; do
  gives open ok
  gives scene ok
  eventually shows scene.ppm
  gives open ok
  echo "$command" >&3
  eventually shows frame.ppm
  samples=$(sized 15 200) spoilt=0
  for _ in $(seq "$samples"); do shows frame.ppm || spoilt=$((spoilt + 1)); done
  ((spoilt * 7 <= samples))
  xdotool key space
  prints ok answer
done

# Closing the window fails a wait, or drawing, and then another may be opened.
waits key
xdotool windowclose "$window"
prints 'the window was closed' answer
gives size 'graphic screen not opened'
open_window
echo 'draw for ever' >&3
xdotool windowkill "$window"
prints 'the window was closed' answer

# The window is painted while the program computes, and goes when it is killed or ends.
open_window
echo compute >&3
eventually shows scene.ppm
kill -KILL "$program"
stop || true
eventually no_window
start ./puppet
open_window
stop
eventually no_window

# At the toplevel, on a terminal.
begin
answers '#open "graphics";; open_graph "200x150+30+40";;\r' '- : unit = ()'
answers 'set_color blue; fill_rect 20 20 100 100;;\r' '- : unit = ()'
find_window
eventually shows frame.ppm
press 'print_int (6 * 111); print_newline (); read_key ();;\r'
await 666
answers '\003' 'Interrupted.'
xdotool key t
answers 'int_of_char (read_key ());;\r' '- : int = 116'
leave
eventually no_window

# The server goes away.
start ./puppet
open_window
waits key
kill "$server"
wait "$server" || true
prints 'the window was closed' answer
stop
