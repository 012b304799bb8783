# Prints the passes of the optimiser, one on each line, as the compiler names them.
optimiser_passes() {
  "$ROOT/build/bin/zinc" dump --help | sed -n 's/.* lambda, \(.*\), flat, .*/\1/p' | tr -d , |
    tr ' ' '\n' | grep .
}
