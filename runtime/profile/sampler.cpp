// Takes a sample at each signal from a timer of the program's processor time.
#include "runtime/profile/sampler.hpp"

#include <unistd.h>

#include <cerrno>
#include <ctime>
#include <system_error>

#include "runtime/profile/listing.hpp"
#include "runtime/profile/profile.hpp"

namespace zinc::profile {
namespace {

// The system rounds it up to its own tick, which is commonly 4 ms.
constexpr timespec kPeriod = {.tv_sec = 0, .tv_nsec = 1'000'000};
// The program runs at least this many times as long as the walks of its stack, however deep.
constexpr int kRestPerWalk = 10;
constexpr size_t kSignalStackBytes = size_t{256} << 10;

Microseconds processor_clock() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return Microseconds(now.tv_sec * 1'000'000 + now.tv_nsec / 1000);
}

class Sampler {
 public:
  // The signal is one that the library `unix` cannot name. Its handler has a stack of its own,
  // because the frames that a backtrace will need lie below native code's stack pointer. Unlike
  // setitimer's, the timer does not outlive an exec.
  explicit Sampler(Samples& samples) : samples_(samples) {
    sigevent event{};
    event.sigev_notify = SIGEV_THREAD_ID;
    event.sigev_signo = SIGRTMIN;
    event._sigev_un._tid = gettid();
    if (timer_create(CLOCK_THREAD_CPUTIME_ID, &event, &timer_) != 0) {
      throw std::system_error(errno, std::generic_category(), "cannot start the profiler's timer");
    }
    active = this;
    chores.ending = [] { active->end_chore(); };
    const stack_t stack = {.ss_sp = stack_.data(), .ss_flags = 0, .ss_size = stack_.size()};
    sigaltstack(&stack, &stack_before_);
    struct sigaction action {};
    action.sa_sigaction = [](int /*number*/, siginfo_t* /*info*/, void* registers) {
      active->tick(static_cast<const ucontext_t*>(registers));
    };
    action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESTART;
    sigfillset(&action.sa_mask);
    sigaction(SIGRTMIN, &action, nullptr);
    const itimerspec setting = {kPeriod, kPeriod};
    timer_settime(timer_, 0, &setting, nullptr);
  }

  ~Sampler() {
    timer_delete(timer_);
    std::signal(SIGRTMIN, SIG_IGN);
    sigaltstack(&stack_before_, nullptr);
    chores.ending = nullptr;
  }

  Sampler(const Sampler&) = delete;
  Sampler& operator=(const Sampler&) = delete;

 private:
  // A sample stands for the time since the one before, less the profiler's own.
  void tick(const ucontext_t* registers) {
    if (walking_) return;
    const Microseconds time = processor_clock() - since_;
    if (time < std::max(rest_, samples_.least_time())) return;
    since_ += time;
    const Chore chore = chores.current;
    if (chore == Chore::None) return take(time, chore, registers);
    owed_ += time.count();
    owed_to_ = chore;
  }

  void end_chore() {
    if (owed_ == 0) return;
    walking_ = true;
    take(Microseconds(owed_.exchange(0)), owed_to_, nullptr);
    walking_ = false;
  }

  void take(Microseconds time, Chore chore, const ucontext_t* registers) {
    const Microseconds start = processor_clock();
    samples_.begin(time);
    if (chore != Chore::None) samples_.visit(place_of(chore));
    if (Probe::current != nullptr) Probe::current->walk(registers, samples_);
    const Microseconds walk = processor_clock() - start;
    since_ += walk;
    rest_ = kRestPerWalk * walk;
  }

  static inline Sampler* active = nullptr;

  Samples& samples_;
  std::vector<std::byte> stack_ = std::vector<std::byte>(kSignalStackBytes);
  stack_t stack_before_{};
  timer_t timer_{};
  Microseconds since_ = processor_clock();
  Microseconds rest_{0};
  std::atomic<bool> walking_ = false;
  std::atomic<int64_t> owed_ = 0;  // in microseconds
  std::atomic<Chore> owed_to_ = Chore::None;
};

}  // namespace

std::string sample(const std::function<void()>& run,
                   std::string (*list)(const std::vector<Sample>&)) {
  const pid_t process = getpid();
  Samples samples;
  {
    const Sampler sampler(samples);
    run();
  }
  return getpid() == process ? list(samples.all()) : "";
}

std::string measure(const std::function<void()>& run) {
  return sample(run, [](const auto& samples) { return listing(samples, *Probe::current); });
}

}  // namespace zinc::profile
