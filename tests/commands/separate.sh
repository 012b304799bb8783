#!/usr/bin/env bash
# zinc compile and zinc link, and compiled files that are stale or damaged.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

put shape.mli 'type t = Square of int;;'
put area.mli 'value of_shape : shape.t -> int;;'
put area.ml 'let of_shape (shape.Square n) = n * n;;'
put main.ml 'printf.printf "%d" (area.of_shape (shape.Square 3));;'
for source in shape.mli area.mli area.ml main.ml; do zinc compile $source; done
prints "./area.zi ./area.zo ./main.zi ./main.zo ./shape.zi" echo ./*.z[io]

zinc link area.zo main.zo -o app
prints 9 ./app
zinc link main.zo area.zo -o reversed
cmp app reversed
zinc compile -O0 area.ml main.ml
zinc link area.zo main.zo -o plain
zinc build -O0 main.ml -o whole
cmp plain whole
for source in area.ml main.ml; do zinc compile $source; done
fails 1 "add area.zo" zinc link main.zo -o app
fails 1 "twice" zinc link area.zo area.zo main.zo -o app
fails 1 "main.ml is not an object file" zinc link area.zo main.ml -o app
fails 1 "is an input" zinc link area.zo main.zo -o main.zo

# A library with no sources.
mkdir lib user
zinc compile shape.mli area.ml -o lib
cp main.ml user
prints 9 zinc run -I lib user/main.ml
(cd user && zinc compile -I ../lib main.ml -o other.zo)
cmp main.zo user/other.zo
fails 2 "neither a folder" zinc compile main.ml -o main.o

# A new implementation behind the same interface needs only a new link.
put area.ml 'let of_shape (shape.Square n) = n + n;;'
zinc compile area.ml
zinc link area.zo main.zo -o app
prints 6 ./app

# A new interface: the stale shape.zi and area.zi are not believed, and main.zo is refused.
put shape.mli 'type t = Dot | Square of int;;'
put area.ml 'let of_shape = function shape.Dot -> 0 | shape.Square n -> -n;;'
zinc compile area.ml
fails 1 main zinc link area.zo main.zo -o app
fails 1 shape zinc link area.zo main.zo -o app
zinc compile main.ml
zinc link area.zo main.zo -o app
prints -3 ./app

# With no source to go back to, a stale or damaged file is refused by name.
cp shape.mli user
fails 1 "two modules have the same name" zinc run -I lib user/main.ml
mv user/shape.mli lib
fails 1 "lib/area.zi was compiled against another version" zinc run -I lib user/main.ml
rm lib/shape.mli
truncate -s 50 lib/area.zi
fails 1 "lib/area.zi is damaged" zinc run -I lib user/main.ml
cp lib/shape.zi lib/area.zi
fails 1 "lib/area.zi holds the module \`shape\`" zinc run -I lib user/main.ml

cp area.zo good.zo
overwrite area.zo 60 damage
fails 1 "area.zo is damaged" zinc link area.zo main.zo -o app
cp good.zo area.zo
overwrite area.zo 8 other
fails 1 "area.zo was written by another version" zinc link area.zo main.zo -o app

# With the source at hand, a damaged interface is made again.
cp area.zi good.zi
: >area.zi
zinc compile main.ml
zinc compile area.ml
cmp area.zi good.zi

# zinc link finds in the -I folders the objects that are named, and those that are needed.
mkdir included && cd included
put lib/base.ml 'let n = ref 1;;'
put lib/noisy.ml 'type t = T;; print_string "noisy ";;'
put more/part.ml 'let n () = !base.n + 1;;'
put main.ml 'let t = noisy.T;; print_int (part.n ());;'
zinc compile -I lib -I more lib/*.ml more/part.ml main.ml
fails 1 'with -I' zinc link main.zo -o app
zinc link --bytecode -I lib -Imore base.zo part.zo noisy.zo main.zo -o app
prints 'noisy 2' zincrun app
zinc link --bytecode -I lib -I more main.zo -o app --depfile app.d
prints 'noisy 2' zincrun app
holds app.d lib/base.zo
cp lib/noisy.zo more/base.zo
fails 1 'more/base.zo holds the module' zinc link -I more -I lib main.zo -o app
zinc link --bytecode -I more -I lib lib/base.zo main.zo -o app
