// Operations on processes, and clocks.
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <ctime>

#include "runtime/libraries/unix/call.hpp"
#include "runtime/primitives/signals.hpp"
#include "runtime/primitives/supervision.hpp"

namespace zinc::posix {
namespace {

constexpr int64_t kMillion = 1000000;

int64_t list_environment(Call& call) {
  for (char** item = environ; *item != nullptr; item++) call.words.emplace_back(*item);
  return 0;
}

// A signal that has been noted was meant for the parent.
int64_t fork_process(Call& call) {
  const BlockedSignals blocked;
  const pid_t child = ::fork();
  if (child == 0) {
    leave_supervision(call.runtime);
    signals.arrived = 0;
    call.runtime.take_interrupt();
    call.runtime.review_signals();
  }
  return child;
}

std::vector<char*> word_vector(const Call& call, size_t first, size_t end) {
  std::vector<char*> words;
  for (size_t i = first; i < end; i++) words.push_back(call.word(i));
  words.push_back(nullptr);
  return words;
}

// Texts: the program, then its arguments.
template <auto kExecute>
int64_t execute(Call& call) {
  return kExecute(call.path(0), word_vector(call, 1, call.texts.size()).data());
}

// The number says how many are arguments. The environment follows them.
int64_t execute_in_environment(Call& call) {
  const size_t end = 1 + call.number(0);
  return ::execve(call.path(0), word_vector(call, 1, end).data(),
                  word_vector(call, end, call.texts.size()).data());
}

// Texts as for `execute`. The numbers are the descriptors that become 0, 1 and so on, in turn;
// a negative one changes nothing. Unlike a fork, this needs no second heap.
int64_t spawn(Call& call) {
  const char* const program = call.path(0);
  const std::vector<char*> arguments = word_vector(call, 1, call.texts.size());
  posix_spawn_file_actions_t actions;
  ::posix_spawn_file_actions_init(&actions);
  const std::unique_ptr<posix_spawn_file_actions_t, int (*)(posix_spawn_file_actions_t*)> owner(
      &actions, ::posix_spawn_file_actions_destroy);
  int error = 0;
  for (int i = 0; error == 0 && i < std::ssize(call.numbers); i++) {
    if (call.small(i) >= 0) error = ::posix_spawn_file_actions_adddup2(&actions, call.small(i), i);
  }
  pid_t child = -1;
  if (error == 0) {
    error = ::posix_spawn(&child, program, &actions, nullptr, arguments.data(), environ);
  }
  if (error != 0) throw Refusal{error};
  return child;
}

// Numbers: the process, then flags. The figures: the constructor of `process_status`, its number,
// and whether a core was dumped.
int64_t wait_for(Call& call) {
  int status = 0;
  const pid_t child =
      ::waitpid(call.small(0), &status, call.flags(std::array{WNOHANG, WUNTRACED}, 1));
  if (WIFEXITED(status)) {
    call.figures = {0, WEXITSTATUS(status), 0};
  } else if (WIFSIGNALED(status)) {
    call.figures = {1, WTERMSIG(status), WCOREDUMP(status)};
  } else {
    call.figures = {2, WSTOPSIG(status), 0};
  }
  return child;
}

int64_t send_signal(Call& call) { return ::kill(call.small(0), call.among(signal_numbers(), 1)); }

int64_t set_alarm(Call& call) {
  if (call.small(0) < 0) throw Refusal{EINVAL};
  return ::alarm(call.small(0));
}

// In microseconds.
int64_t time_of_day(Call& /*call*/) {
  timespec now{};
  ::clock_gettime(CLOCK_REALTIME, &now);
  return now.tv_sec * kMillion + now.tv_nsec / 1000;
}

// The fields of the library's `process_times`, in microseconds.
int64_t times_used(Call& call) {
  for (const auto whose : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
    rusage usage{};
    ::getrusage(whose, &usage);
    for (const timeval& time : {usage.ru_utime, usage.ru_stime}) {
      call.figures.push_back(time.tv_sec * kMillion + time.tv_usec);
    }
  }
  return 0;
}

// The fields of the library's `tm`.
template <auto kConvert>
int64_t calendar(Call& call) {
  const time_t time = call.number(0);
  tm date{};
  if (kConvert(&time, &date) == nullptr) throw Refusal{EINVAL};
  call.figures = {date.tm_sec,  date.tm_min,  date.tm_hour, date.tm_mday, date.tm_mon,
                  date.tm_year, date.tm_wday, date.tm_yday, date.tm_isdst};
  return 0;
}

int64_t error_text(Call& call) {
  call.words.emplace_back(std::strerror(call.among(error_numbers(), 0)));
  return 0;
}

template <auto kAsk>
int64_t identity(Call& /*call*/) {
  return kAsk();
}

}  // namespace

std::span<const Operation> process_operations() {
  static constexpr auto kTable = std::to_array<Operation>({
      {"environment", list_environment},
      {"getpid", identity<::getpid>},
      {"getppid", identity<::getppid>},
      {"getuid", identity<::getuid>},
      {"geteuid", identity<::geteuid>},
      {"getgid", identity<::getgid>},
      {"getegid", identity<::getegid>},
      {"fork", fork_process},
      {"execv", execute<::execv>},
      {"execvp", execute<::execvp>},
      {"execve", execute_in_environment},
      {"spawn", spawn},
      {"waitpid", wait_for, Operation::Waiting::Resumes},
      {"kill", send_signal},
      {"alarm", set_alarm},
      {"gettimeofday", time_of_day},
      {"times", times_used},
      {"gmtime", calendar<::gmtime_r>},
      {"localtime", calendar<::localtime_r>},
      {"strerror", error_text},
  });
  return kTable;
}

}  // namespace zinc::posix
