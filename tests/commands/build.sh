#!/usr/bin/env bash
# zinc build: both kinds of executable, and outputs that must not be written.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

put src/hello.ml 'print_string (greeting.text ^ sys.command_line.(1));;'
put src/greeting.ml 'let text = "hello, ";;'

zinc build src/hello.ml
prints "hello, you" env PATH=/nowhere ./hello you
prints "hello, you" zincrun hello you

zinc build src/hello.ml --bytecode -o small
prints '#!/usr/bin/env zincrun' head -n 1 small
prints "hello, me" ./small me
test "$(wc -c <small)" -lt 2000

# An image holds no absolute path.
(cd src && zinc build hello.ml --bytecode -o ../small)
(cd src && zinc build "$PWD/hello.ml" --bytecode -o ../again)
cmp small again
prints $'greeting.ml\nhello.ml' ls src

cp -r src saved
ln -s src link
fails 1 "is an input" zinc build src/hello.ml -o src/hello.ml
fails 1 "is an input" zinc build src/hello.ml -o link/../src/greeting.ml
fails 1 "is an input" zinc build src/hello.ml -o new --depfile link/hello.ml
fails 1 "is another output" zinc build src/hello.ml -o new --depfile ./new
fails 1 "absent/hello" zinc build src/hello.ml -o absent/hello
diff -r src saved
test ! -e new

# A failed build leaves the last good one.
put src/greeting.ml 'let text = 1;;'
fails 1 "error:" zinc build src/hello.ml --bytecode -o small
cmp small again
