#include <array>
#include <csignal>

#include "runtime/libraries/unix/call.hpp"

namespace zinc::posix {

constexpr int kLacking = -1;

std::span<const int> error_numbers() {
  static constexpr std::array kNumbers{
      0,           EPERM,           ENOENT,          ESRCH,        EINTR,        EIO,
      ENXIO,       E2BIG,           ENOEXEC,         EBADF,        ECHILD,       EAGAIN,
      ENOMEM,      EACCES,          EFAULT,          ENOTBLK,      EBUSY,        EEXIST,
      EXDEV,       ENODEV,          ENOTDIR,         EISDIR,       EINVAL,       ENFILE,
      EMFILE,      ENOTTY,          ETXTBSY,         EFBIG,        ENOSPC,       ESPIPE,
      EROFS,       EMLINK,          EPIPE,           EDOM,         ERANGE,       EWOULDBLOCK,
      EINPROGRESS, EALREADY,        ENOTSOCK,        EDESTADDRREQ, EMSGSIZE,     EPROTOTYPE,
      ENOPROTOOPT, EPROTONOSUPPORT, ESOCKTNOSUPPORT, EOPNOTSUPP,   EPFNOSUPPORT, EAFNOSUPPORT,
      EADDRINUSE,  EADDRNOTAVAIL,   ENETDOWN,        ENETUNREACH,  ENETRESET,    ECONNABORTED,
      ECONNRESET,  ENOBUFS,         EISCONN,         ENOTCONN,     ESHUTDOWN,    ETOOMANYREFS,
      ETIMEDOUT,   ECONNREFUSED,    ELOOP,           ENAMETOOLONG, EHOSTDOWN,    EHOSTUNREACH,
      ENOTEMPTY,   kLacking,        EUSERS,          EDQUOT,       ESTALE,       EREMOTE,
      EIDRM,       EDEADLK,         ENOLCK,          ENOSYS,       kLacking};
  return kNumbers;
}

std::span<const int> signal_numbers() {
  static constexpr std::array kNumbers{
      SIGHUP,  SIGINT,  SIGQUIT, SIGILL,    SIGTRAP, SIGABRT,  kLacking, SIGFPE,  SIGKILL, SIGBUS,
      SIGSEGV, SIGSYS,  SIGPIPE, SIGALRM,   SIGTERM, SIGURG,   SIGSTOP,  SIGTSTP, SIGCONT, SIGCHLD,
      SIGIO,   SIGXCPU, SIGXFSZ, SIGVTALRM, SIGPROF, SIGWINCH, kLacking, SIGUSR1, SIGUSR2};
  return kNumbers;
}

}  // namespace zinc::posix
