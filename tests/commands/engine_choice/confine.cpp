// Runs a command on x86-64 as a strict system would.
//
//   confine no-new-code COMMAND...       mprotect fails to make memory executable
//   confine no-writable-code COMMAND...  a request for writable and executable memory is fatal
//   confine try-writable-code            makes such a request
#include <sys/mman.h>
#include <unistd.h>

#include <cstdio>
#include <string_view>

#include "tests/harness/forbid.hpp"

int main(int argc, char** argv) {
  const std::string_view mode = argc > 1 ? argv[1] : "";
  if (mode == "try-writable-code") {
    const void* page = mmap(nullptr, 1, PROT_WRITE | PROT_EXEC, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return page == MAP_FAILED ? 1 : 0;
  }
  const bool is_fatal = mode == "no-writable-code";
  if (argc < 3 || (!is_fatal && mode != "no-new-code")) return 2;

  using namespace zinc::harness;
  const bool confined = is_fatal ? forbid(Calls::MmapToo, PROT_WRITE | PROT_EXEC, Penalty::Death)
                                 : forbid(Calls::Mprotect, PROT_EXEC, Penalty::Error);
  if (confined) execvp(argv[2], argv + 2);
  std::perror("confine");
  return 2;
}
