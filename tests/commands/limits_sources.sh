#!/usr/bin/env bash
# What is not a source is refused by every command, in one line that names the cause.
# shellcheck source=tests/commands/limits/capped.bash
source "$ROOT/tests/commands/limits/capped.bash"

# Root reads any file, unless it gives up the right to.
as_user=(env)
((EUID != 0)) || as_user=(setpriv '--bounding-set=-dac_override,-dac_read_search')

# refused FILE CAUSE COMMAND...
refused() {
  local status=0
  "${as_user[@]}" "${@:3}" >output 2>message || status=$?
  [[ $status == 1 && $(wc -l <message) == 1 && ! -s output && $(<message) == *"$1"*"$2"* ]] ||
    ! echo "${*:3}: expected one line with '$2', got status $status and '$(<message)'" >&2
}

put good.ml 'print_int 1;;'
zinc build --bytecode good.ml -o image
causes=('missing:No such file' 'folder:folder' 'binary:binary' 'image:binary' 'loop:symbolic links')
for suffix in ml mli mll; do
  mkdir -p "$suffix/folder.$suffix"
  cp "$ROOT/build/bin/zincrun" "$suffix/binary.$suffix"
  cp image "$suffix/image.$suffix"
  ln -s "loop.$suffix" "$suffix/loop.$suffix"
  install -m 0 good.ml "$suffix/unreadable.$suffix"
done
if "${as_user[@]}" test ! -r ml/unreadable.ml; then causes+=('unreadable:Permission denied'); fi

for entry in "${causes[@]}"; do
  name=${entry%%:*} cause=${entry#*:}
  for command in run build check compile; do
    refused "$name.ml" "$cause" zinc "$command" "ml/$name.ml"
  done
  refused "$name.mli" "$cause" zinc compile "mli/$name.mli"
  refused "$name.mll" "$cause" zinc lex "mll/$name.mll" -o out.ml
  refused "$name.mll" "$cause" zinc run "mll/$name.mll"
  refused "$name.ml" "$cause" zinc machine zam "ml/$name.ml"
done
refused folder.ml folder zinc dump ml/folder.ml
refused missing.zo 'No such file' zinc link missing.zo -o out
prints '' find . -name 'out' -o -name 'out.*' -o -name '*.z[io]'

# The same for a module that a good source uses.
put ml/user.ml 'print_int binary.x;;'
refused binary.ml binary zinc run ml/user.ml
