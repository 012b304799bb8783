#!/usr/bin/env bash
# The lexers of tests/cpp_lexers/ in one program of two files, built in several ways. Each checks
# itself. If PROCESSORS names some, it builds for those instead, and runs under qemu-user.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

echo '#include "checks.hpp"' >other.cpp
calls=
for spec in "$ROOT"/tests/cpp_lexers/*.mll; do
  name=$(basename "$spec" .mll)
  quietly zinc lex "$spec" --target c++ -o "$name.hpp"
  echo "#include \"$name.hpp\"" >>other.cpp
  calls+="test_$name(); "
done
{ cat other.cpp && echo "int main() { $calls}"; } >main.cpp

# For s390x, g++ 12 takes the value of a std::optional for uninitialised.
if [[ -n ${PROCESSORS-} ]]; then
  for processor in $PROCESSORS; do
    for way in -UZINC_LEX_PORTABLE -DZINC_LEX_PORTABLE; do
      "$processor-linux-gnu-g++" -std=c++17 -O2 -static "$way" -Wall -Wextra -Wpedantic \
        -Wconversion -Werror -Wno-maybe-uninitialized main.cpp -o program
      "qemu-$processor" program
      if [[ $processor == aarch64 ]]; then
        aarch64-linux-gnu-objdump -d --demangle program >code.txt
        uses_neon=$(awk '/>:$/ { ours = /loops::/ } ours && /shrn/ { print "-U"; exit }' code.txt)
        [[ ${uses_neon:--D} == "${way:0:2}" ]]
      fi
      echo "$processor $way: passed"
      [[ $processor == aarch64 ]] || break
    done
  done
  exit
fi

passes() {
  "$@" -Wall -Wextra -Wpedantic -Werror main.cpp -o program
  (ulimit -s 1024 && ./program)
}
sanitizers=('-fsanitize=address,undefined' -fno-sanitize-recover=all)
wide=()
if grep -qw avx2 /proc/cpuinfo; then wide=(-mavx2); fi

g++ -std=c++17 -c other.cpp
passes g++ -std=c++17 -O0 "${sanitizers[@]}" other.o
passes g++ -std=c++20 "$(sized -O0 -O2)" -Wconversion "${wide[@]}"
if is_long; then passes clang++ -std=c++17 -O2 -Wconversion; fi
passes clang++ -std=c++20 -O0 -Wconversion -DZINC_LEX_PORTABLE

# As a compiler would that has none of GNU's extensions, and does not tell the byte order.
{
  grep -h '^#include <' checks.hpp loops.hpp | grep -v intrin
  printf '#undef %s\n' __GNUC__ __BYTE_ORDER__
  printf '#include "%s.hpp"\n' checks loops
  echo 'int main() { test_loops(); }'
} >main.cpp
passes g++ -std=c++17 -O0 -Wconversion

# The macro really does turn the vectors off.
if [[ $(uname -m) == x86_64 ]]; then
  [[ $(g++ -E -x c++ checks.hpp) == *_mm_movemask_epi8* ]]
  [[ $(g++ -E -x c++ -DZINC_LEX_PORTABLE checks.hpp) != *_mm_movemask_epi8* ]]
fi
