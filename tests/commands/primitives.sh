#!/usr/bin/env bash
# The library's primitives all exist, and its manual is made from its interfaces.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
library=$ROOT/build/generated/library

# The loader refuses an image that names a primitive it lacks, or gives one the wrong arity.
grep -hoE '= [0-9]+ "[a-z_0-9]+"' "$library"/*.ml* | sort -u |
  awk '{ type = "int"; for (i = 0; i < $2; i++) type = "int -> " type
         printf "value p%d : %s %s;;\nlet _ = ref p%d;;\n", NR, type, $0, NR }
       END { printf "print_int %d;;\n", NR }' >bound.ml
(($(zinc run bound.ml) > 80))

zinc run "$ROOT/zinc-src/manual/library_manual.ml" "$library" manual.md
grep -qxF 'and sub_string : string -> int -> int -> string;;' manual.md
grep -qxF "What \`v.(i)\` and \`v.(i) <- x\` call." manual.md
if grep -E '= [0-9] "|Internal|printf_conversion' manual.md; then false; fi
# Every module of the manual is in the index.
sed -n 's/^## //p' manual.md | while read -r module; do
  holds "$ROOT/docs/using/library.md" "/$module.mli)"
done

# A whole file is read whatever size it claims: a pipe has none, and the system's files guess.
put whole.ml 'value read_file : string -> string = 1 "read_file";;
print_string (read_file sys.command_line.(1));;'
for size in 0 4095 4096 8192 100001; do
  head -c $size /dev/urandom >bytes
  zinc run whole.ml bytes | cmp - bytes
  zinc run whole.ml <(cat bytes) | cmp - bytes
done
for file in /proc/version /sys/devices/system/cpu/possible; do
  [[ ! -r $file ]] || prints "$(<$file)" zinc run whole.ml $file
done
