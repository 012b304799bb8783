#!/usr/bin/env bash
# The set-up that boot/bootstrap does, with stand-ins for apt-get, the compiler and Ninja.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

mkdir boot bin
cp "$ROOT/boot/bootstrap" boot
for tool in bash cat dirname env mkdir rm; do ln -s "$(command -v $tool)" bin; done
stand_in() {
  put "bin/$1" "#!/bin/sh"$'\n'"${2-}"
  chmod +x "bin/$1"
}
bootstrap() { env PATH="$PWD/bin" CXX="${compiler-}" boot/bootstrap "$@"; }
for tool in g++ clang++ ar awk ocamlopt git groff; do stand_in $tool; done

fails 1 "apt-get install ninja-build" bootstrap
fails 1 "ninja-build make" bootstrap test
fails 1 "clang-format clang-tidy shellcheck" bootstrap lint

stand_in ninja 'echo "ninja $*"'
stand_in sudo 'shift; exec "$@"'
stand_in apt-get 'echo "apt-get $*"'
says "--no-install-recommends make"$'\n'"ninja test" bootstrap test

# With nothing to build, it repeats the verdict.
stand_in ninja 'echo "ninja: no work to do."'
put build/fixpoint "the verdict"
put build/obj/a.o ""
prints "the verdict" bootstrap
test -e build/obj/a.o
compiler=clang++
bootstrap tools
test ! -e build/obj/a.o
