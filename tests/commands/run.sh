#!/usr/bin/env bash
# zinc run: arguments, statuses, warnings, and sources that cannot be read.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

put args.ml 'do_vect (fun a -> print_string (a ^ "|")) sys.command_line;;'
prints "args.ml|-I|two words|--help|--||" zinc run args.ml -I "two words" --help -- ""
prints args.ml ls

put status.ml 'print_string "out"; exit 7;;'
fails 7 "" zinc run status.ml
put raises.ml 'failwith "boom";;'
fails 2 'Failure "boom"' zinc run raises.ml
put wrong.ml 'print_string "never";; 1 + "a";;'
fails 1 "wrong.ml:1:28: error:" zinc run wrong.ml

put partial.ml 'let f = function 0 -> "zero";; print_string (f 0);;'
says "partial.ml:1:9: warning:" zinc run partial.ml
fails 1 "partial.ml:1:9: error:" zinc run --werror partial.ml
fails 1 "--werror" zinc build --werror partial.ml -o partial
test ! -e partial

put script 'print_string "no suffix";;'
prints "no suffix" zinc run script
prints piped zinc run /dev/stdin <<<'print_string "piped";;'

mkdir folder.ml
put a.mli 'value x : int;;'
fails 1 missing.ml zinc run missing.ml
fails 1 folder.ml zinc run folder.ml
fails 1 "is an interface" zinc run a.mli
fails 1 "cannot find the library in nowhere" zinc run --library nowhere args.ml
