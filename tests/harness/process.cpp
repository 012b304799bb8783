#include "tests/harness/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <fstream>
#include <sstream>

namespace zinc::harness {
namespace {

constexpr int kTimedOut = 124;  // the status of timeout(1)

struct Ending {
  int status;
  double processor_seconds;
};

double in_seconds(timeval time) {
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

Ending spawn_and_wait(Words words, const Path& in, const Path& out, const Path& err) {
  std::vector<char*> argv;
  argv.reserve(words.size() + 1);
  for (std::string& word : words) argv.push_back(word.data());
  argv.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, 0, in.c_str(), O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, 1, out.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600);
  posix_spawn_file_actions_addopen(&actions, 2, err.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600);
  pid_t child = 0;
  const int error = posix_spawnp(&child, argv[0], &actions, nullptr, argv.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw Failure("cannot start " + words[0] + ": " + std::strerror(error));

  int status = 0;
  rusage usage{};
  while (wait4(child, &status, 0, &usage) < 0) {
    if (errno != EINTR) throw Failure(std::string("wait4: ") + std::strerror(errno));
  }
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
          in_seconds(usage.ru_utime) + in_seconds(usage.ru_stime)};
}

}  // namespace

std::string read_file(const Path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw Failure("cannot read " + path.string());
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

Scratch::Scratch(int time_limit_seconds) : time_limit_seconds_(time_limit_seconds) {
  std::filesystem::create_directory(aside("work"));
}

Result Scratch::run(const Command& command) const {
  const std::string limit = std::to_string(time_limit_seconds_);
  const Path folder = command.folder.empty() ? aside("work") : command.folder;
  // timeout(1) ends the command's whole process group. No test opens a window on the user's screen.
  Words words = {"timeout", "--kill-after=5", limit, "env", "-C", folder, "ZINC_GRAPHICS=none"};
  words.insert(words.end(), command.environment.begin(), command.environment.end());
  words.insert(words.end(), command.words.begin(), command.words.end());
  const auto [status, seconds] = spawn_and_wait(words, command.input, aside("out"), aside("err"));
  processor_seconds_ += seconds;
  if (status == kTimedOut) throw Failure(command.words[0] + " took more than " + limit + " s");
  return {status, read_file(aside("out")), read_file(aside("err"))};
}

}  // namespace zinc::harness
