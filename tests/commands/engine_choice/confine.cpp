// Runs a command on x86-64 as a strict system would.
//
//   confine no-new-code COMMAND...       mprotect fails to make memory executable
//   confine no-writable-code COMMAND...  a request for writable and executable memory is fatal
//   confine try-writable-code            makes such a request
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <string_view>

int main(int argc, char** argv) {
  const std::string_view mode = argc > 1 ? argv[1] : "";
  if (mode == "try-writable-code") {
    const void* page = mmap(nullptr, 1, PROT_WRITE | PROT_EXEC, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return page == MAP_FAILED ? 1 : 0;
  }
  const bool is_fatal = mode == "no-writable-code";
  if (argc < 3 || (!is_fatal && mode != "no-new-code")) return 2;

  const unsigned rights = is_fatal ? PROT_WRITE | PROT_EXEC : PROT_EXEC;
  const unsigned other_call = is_fatal ? SYS_mmap : SYS_mprotect;
  const unsigned verdict = is_fatal ? SECCOMP_RET_KILL_PROCESS : SECCOMP_RET_ERRNO | EACCES;
  std::array<sock_filter, 8> filter = {{
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr)),
      BPF_JUMP(BPF_JMP | BPF_JEQ, other_call, 1, 0),
      BPF_JUMP(BPF_JMP | BPF_JEQ, SYS_mprotect, 0, 4),
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, args[2])),
      BPF_STMT(BPF_ALU | BPF_AND, rights),
      BPF_JUMP(BPF_JMP | BPF_JEQ, rights, 0, 1),
      BPF_STMT(BPF_RET, verdict),
      BPF_STMT(BPF_RET, SECCOMP_RET_ALLOW),
  }};
  const sock_fprog program = {filter.size(), filter.data()};
  if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
      prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0) {
    execvp(argv[2], argv + 2);
  }
  std::perror("confine");
  return 2;
}
