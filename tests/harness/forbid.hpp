// Makes the kernel of x86-64 as strict about executable memory as some systems are.
#pragma once

#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

#include <array>
#include <cerrno>
#include <cstddef>

namespace zinc::harness {

enum class Calls : unsigned { Mprotect = SYS_mprotect, MmapToo = SYS_mmap };
enum class Penalty : unsigned {
  Error = SECCOMP_RET_ERRNO | EACCES,
  Death = SECCOMP_RET_KILL_PROCESS
};

// From now on, those calls may not ask for all of these rights. False if the kernel has no filters.
inline bool forbid(Calls calls, unsigned rights, Penalty penalty) {
  std::array<sock_filter, 8> filter = {{
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr)),
      BPF_JUMP(BPF_JMP | BPF_JEQ, static_cast<unsigned>(calls), 1, 0),
      BPF_JUMP(BPF_JMP | BPF_JEQ, SYS_mprotect, 0, 4),
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, args[2])),
      BPF_STMT(BPF_ALU | BPF_AND, rights),
      BPF_JUMP(BPF_JMP | BPF_JEQ, rights, 0, 1),
      BPF_STMT(BPF_RET, static_cast<unsigned>(penalty)),
      BPF_STMT(BPF_RET, SECCOMP_RET_ALLOW),
  }};
  const sock_fprog program = {filter.size(), filter.data()};
  return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
         prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0;
}

}  // namespace zinc::harness
