#include "bench/child.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <stdexcept>
#include <system_error>

namespace bench {
namespace {

double seconds(const timeval& time) { return time.tv_sec + time.tv_usec * 1e-6; }

// Starts the command with this descriptor as its standard output. Gives 0, or an error number.
int spawn(Command command, int output, pid_t& child) {
  std::vector<char*> words;
  for (std::string& word : command) words.push_back(word.data());
  words.push_back(nullptr);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  const int error = posix_spawnp(&child, words[0], &actions, nullptr, words.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

std::string read_all(int descriptor) {
  std::string text;
  std::array<char, 4096> chunk;
  for (ssize_t count; (count = read(descriptor, chunk.data(), chunk.size())) > 0;) {
    text.append(chunk.data(), count);
  }
  return text;
}

}  // namespace

Run run_child(const Command& command) {
  std::array<int, 2> ends;
  if (pipe2(ends.data(), O_CLOEXEC) != 0) {
    throw std::system_error(errno, std::generic_category(), "pipe");
  }
  pid_t child = 0;
  const int error = spawn(command, ends[1], child);
  close(ends[1]);
  const std::string output = read_all(ends[0]);
  close(ends[0]);
  if (error != 0) throw std::system_error(error, std::generic_category(), command[0]);
  int status = 0;
  rusage usage{};
  if (wait4(child, &status, 0, &usage) != child || status != 0) {
    throw std::runtime_error(command[0] + " failed");
  }
  return {output, seconds(usage.ru_utime) + seconds(usage.ru_stime)};
}

}  // namespace bench
