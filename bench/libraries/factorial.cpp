// Prints 100000!, computed by a product tree: the peer of factorial.ml.
#include <gmpxx.h>

#include <cstdio>

namespace {

// NOLINTNEXTLINE(misc-no-recursion): the depth is the logarithm of the range
mpz_class product(long low, long high) {
  if (low == high) return low;
  const long middle = (low + high) / 2;
  return product(low, middle) * product(middle + 1, high);
}

}  // namespace

int main() { std::puts(product(1, 100000).get_str().c_str()); }
