#!/usr/bin/env bash
# The packages that boot/bootstrap installs, with stand-ins for apt-get, the compiler and Ninja.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

mkdir boot bin include
sed "s,/usr/include,$PWD/include,; s,/usr/share,$PWD/share," "$ROOT/boot/bootstrap" \
  >boot/bootstrap
chmod +x boot/bootstrap
for tool in bash cat dirname env nproc; do ln -s "$(command -v $tool)" bin; done
stand_in() { put_script "$1" "${2-}"; }
bootstrap() { env -u ZINC_NO_NATIVE PATH="$PWD/bin" CXX= boot/bootstrap "$@"; }
for tool in clang++ awk ocamlopt dune git groff cmake bison Xvfb xdotool xwd pngtopnm; do
  stand_in bin/$tool
done
stand_in bin/g++ 'exit 1'
stand_in bin/uname 'echo x86_64'
stand_in boot/configure
stand_in boot/report 'echo "the verdict on the $*"'

for_tools="libedit-dev libgmp-dev libx11-dev libpng-dev pcf2bdf xfonts-base libasmjit-dev unicode-data"
fails 1 "apt-get install ninja-build libxxhash-dev $for_tools" bootstrap
errors=$(bootstrap fixpoint 2>&1 || true)
[[ $errors == *"apt-get install ninja-build libxxhash-dev" ]]
fails 1 "g++-aarch64-linux-gnu qemu-user" bootstrap cross-fixpoint
fails 1 "clang-format clang-tidy shellcheck" bootstrap lint

# asmjit alone may stay missing.
for file in include/{xxhash.h,histedit.h,gmp.h,X11/Xlib.h,png.h} share/unicode/CaseFolding.txt \
  share/fonts/X11/misc/6x13-ISO8859-1.pcf.gz; do
  put "$file" ""
done
stand_in bin/pcf2bdf
stand_in bin/ninja 'echo "ninja $*"'
says "ninja -j" bootstrap

stand_in bin/g++
fails 1 "apt-get install make" bootstrap test
stand_in bin/sudo 'shift; exec "$@"'
stand_in bin/apt-get 'echo "apt-get $*"'
says "--no-install-recommends make"$'\n'"ninja -j $(nproc) test" bootstrap test

# With nothing to build, it repeats the verdict.
stand_in bin/ninja 'echo "ninja: no work to do."'
prints "the verdict on the tools" bootstrap
prints "the verdict on the stages" bootstrap fixpoint
