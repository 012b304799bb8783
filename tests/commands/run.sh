#!/usr/bin/env bash
# zinc run: arguments, statuses, warnings, strategies, standard input and unreadable sources.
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

put near.ml 'let word = "near";;'
prints "near-|x|" zinc run - x <<<"print_string near.word;; $(cat args.ml)"
prints "" zinc run - </dev/null
fails 1 "<stdin>:2:5: error:" zinc run - <<<$'\n1 + "a";;'
fails 1 "cannot read standard input" zinc run - <.
# The source has been read, even from a file.
put rest.ml 'try print_string (read_line ()) with End_of_file -> print_string "end";;'
prints end zinc run - <rest.ml
{ printf '%200000s' '' && cat script; } | prints "no suffix" zinc run -

for name in threaded token tailcall; do prints "no suffix" zinc run --dispatch=$name script; done
put setting.ml 'print_string (sys.getenv "ZINC_DISPATCH");;'
ZINC_DISPATCH=threaded prints threaded zinc run --dispatch=token setting.ml
fails 2 "no dispatch strategy is called" zinc run --dispatch=quick wrong.ml
fails 2 "token, " zinc run --dispatch=quick wrong.ml
prints "args.ml|--dispatch=quick|" zinc run args.ml --dispatch=quick

mkdir folder.ml
put a.mli 'value x : int;;'
fails 1 missing.ml zinc run missing.ml
fails 1 folder.ml zinc run folder.ml
fails 1 "is an interface" zinc run a.mli
fails 1 "cannot find the library in nowhere" zinc run --library nowhere args.ml
