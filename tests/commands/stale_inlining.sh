#!/usr/bin/env bash
# Objects that hold code from other modules.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

put base.ml 'let step x = x + 1;;'
put middle.ml 'let twice x = base.step (base.step x);;'
put main.ml 'print_int (middle.twice 40);;'
link() { zinc link base.zo middle.zo main.zo -o app; }

# The order of compiling does not matter.
for module in main middle base; do zinc compile $module.ml; done
link
prints 42 ./app
says "Int 42" zinc dump main.zo
cp app first
for module in base middle main; do zinc compile $module.ml --depfile $module.d; done
link
cmp app first
says base.ml cat main.d
fails 1 "add middle.zo" zinc link base.zo main.zo -o app

# A change reaches every object that took the code, at first or second hand.
put base.ml 'let step x = x + 2;;'
zinc compile base.ml
fails 1 "\`middle\` holds code from another version of \`base\`" link
zinc compile middle.ml
fails 1 "\`main\` holds code from another version of" link
zinc compile main.ml
link
prints 44 ./app

# A stale object is not believed while its source is at hand.
put base.ml 'let step x = x + 3;;'
zinc compile main.ml
says "Int 46" zinc dump main.zo

# Nothing is inlined at -O0, or from it.
for module in base middle main; do zinc compile -O0 $module.ml; done
zinc compile main.ml
put base.ml 'let step x = x + 4;;'
zinc compile base.ml
link
prints 48 ./app

# With no source, the object serves, and is an input. An interface alone is enough.
mkdir lib user
zinc compile base.ml middle.ml -o lib
cp main.ml user
zinc compile -I lib user/main.ml --depfile user/main.d
says "Int 48" zinc dump user/main.zo
says lib/middle.zo cat user/main.d
mkdir objects
mv lib/*.zo objects
zinc compile -I lib user/main.ml
zinc link objects/*.zo user/main.zo -o app
prints 48 ./app
cp objects/* lib
put lib/base.ml 'let step x = x + 5;;'
fails 1 "\`middle\` holds code from another version of \`base\`" zinc run -I lib user/main.ml

# A .mli hides its implementation from `compile` and `check`, but not from a whole build.
put hidden/limit.mli 'value n : int;;'
put hidden/main.ml 'print_int (limit.n + 1);;'
put hidden/limit.ml 'not even a program'
zinc compile hidden/main.ml
zinc check hidden/main.ml
put hidden/limit.ml 'let n = 41;;'
says "Int 42" zinc dump --ir code hidden/main.ml

# Looking into an implementation makes no cycle of a mere mention.
put ring/low.mli 'value n : int;;'
put ring/low.ml 'let n = (fun high.T -> 1) high.T;;'
put ring/high.ml 'type t = T;; let m = low.n + 1;;'
put ring/main.ml 'print_int high.m;;'
prints 2 zinc run ring/main.ml
