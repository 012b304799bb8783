#!/usr/bin/env bash
# Dependency files, as Make and Ninja read them.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# File times are coarse: make sure that an edit is later than every build so far.
edit() {
  touch built
  put "$@"
  until [[ $1 -nt built ]]; do touch "$1"; done
}

put limit.mli 'value n : int;;'
put limit.ml 'let n = 1;;'
put main.ml 'print_int limit.n;;'
cat >Makefile <<'END'
app: limit.zo main.zo
	zinc link $^ -o $@
%.zo: %.ml
	zinc compile $< --depfile $*.d
-include *.d
END
make -s -j2
prints 1 ./app
make -q

edit limit.ml 'let n = 2;;'
prints $'zinc compile limit.ml --depfile limit.d\nzinc link limit.zo main.zo -o app' \
  make --no-print-directory
prints 2 ./app

edit limit.mli 'value n : int;; type extra;;'
put limit.ml 'type extra == int;; let n = 3;;'
says "zinc compile main.ml" make
prints 3 ./app

# A deleted input does not stop Make.
rm limit.mli
make -s
prints 3 ./app

# With no .mli between them, main takes the constant, and is rebuilt when that changes.
edit main.ml 'print_int (limit.n + 0);;'
make -s
edit limit.ml 'let n = 30;;'
make -s -j2
prints 30 ./app

odd="a \$b #c"
put "$odd/far.ml" 'let n = 4;;'
put top.ml 'print_int far.n;;'
cat >build.ninja <<'END'
rule zinc
  command = zinc build -I 'a $$b #c' $in -o $out --depfile $out.d
  depfile = $out.d
build top: zinc top.ml
END
ninja --quiet
prints 4 ./top
says "no work to do" ninja
edit "$odd/far.ml" 'let n = 5;;'
ninja --quiet
prints 5 ./top
