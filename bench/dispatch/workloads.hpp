// The programs that are timed, and what each must produce.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "bench/child.hpp"
#include "bench/dispatch/files.hpp"

namespace bench {

struct Workload {
  std::string name;
  Path file;  // a source or an image
  Command arguments{};
  std::optional<std::string> expected{};  // without it, every run must agree with the first
  Path product{};                         // if it writes a file, that is its output
  bool is_ocaml_too = false;

  [[nodiscard]] bool is_source() const {
    return file.extension() == ".ml" || file.extension() == ".mll" || file.extension() == ".rml";
  }
};

// The twelve programs, the compiler compiling itself, and a generated lexer.
std::vector<Workload> standard_workloads();

// The twelve programs, and the four in RML.
std::vector<Workload> scheme_workloads();

// What it must print is in the file beside it that ends in ".out", if there is one.
Workload workload_of_file(const Path& file);

// Each compiles the workload, if need be, to files that start with `stem`.
Path make_image(const Workload& workload, const Path& stem);
Command make_peer(const Workload& workload, const std::string& peer, const Path& stem);

Command via_c_command(const Path& tree, const std::string& scheme, const Path& source,
                      const Path& executable);

// Those of ocamlrun and ocamlopt that are installed.
std::vector<std::string> installed_peers();

// Gives the processor time. Throws if the run fails, or its output is wrong.
double run_checked(Workload& workload, const Command& command);

}  // namespace bench
