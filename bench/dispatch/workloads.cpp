#include "bench/dispatch/workloads.hpp"

#include <algorithm>
#include <set>

namespace bench {
namespace {

std::set<Path> sorted_entries(const Path& folder) {
  return {std::filesystem::directory_iterator(folder), {}};
}

// The command that makes stage 3.
Workload compiler() {
  const Path product = kWorkFolder / "zincc";
  Command arguments = {"--library", "zinc-src/stdlib", "zinc-src/cli/zincc.ml", "-o", product};
  std::vector<Path> folders = {"zinc-src/support", "zinc-src/driver", "zinc-src/compiler",
                               "zinc-src/linker",  "build/generated", "build/stage3"};
  for (const Path& entry : sorted_entries("zinc-src/compiler")) {
    if (is_directory(entry)) folders.push_back(entry);
  }
  for (const Path& folder : folders) arguments.insert(arguments.end(), {"-I", folder});
  return {"compiler", "build/stage2/zincc", arguments, read_file("build/stage3/zincc"), product};
}

// The prelude, then the program with OCaml's quotes around its characters.
std::string ocaml_source(const Path& file) {
  const Command requote = {
      "sed", "-E", "-e", R"(s/`'`/'\\''/g)", "-e", R"(s/`([^\`]|\\[0-9]{3}|\\.)`/'\1'/g)", file};
  return read_file("bench/prelude.ml") + run_child(requote).output;
}

std::vector<Workload> ml_programs() {
  std::vector<Workload> workloads;
  for (const Path& file : sorted_entries("bench/programs")) {
    if (file.extension() != ".ml") continue;
    workloads.push_back(workload_of_file(file));
    workloads.back().is_ocaml_too = true;
  }
  return workloads;
}

}  // namespace

std::vector<Workload> standard_workloads() {
  std::vector<Workload> workloads = ml_programs();
  workloads.push_back(compiler());
  workloads.push_back(workload_of_file("bench/dispatch/lexer.mll"));
  return workloads;
}

std::vector<Workload> scheme_workloads() {
  std::vector<Workload> workloads = ml_programs();
  for (const Path& file : sorted_entries("bench/rml")) {
    if (file.extension() == ".rml") workloads.push_back(workload_of_file(file));
  }
  return workloads;
}

Workload workload_of_file(const Path& file) {
  if (!is_regular_file(file)) throw std::runtime_error("there is no file " + file.string());
  Workload workload{file.stem(), absolute(file)};
  const Path expected = Path(file).replace_extension(".out");
  if (expected != file && exists(expected)) workload.expected = read_file(expected);
  return workload;
}

Path make_image(const Workload& workload, const Path& stem) {
  if (!workload.is_source()) return workload.file;
  Path image = stem.string() + ".image";
  run_child({"build/bin/zinc", "build", "--bytecode", workload.file, "-o", image});
  return image;
}

Command via_c_command(const Path& tree, const std::string& scheme, const Path& source,
                      const Path& executable) {
  return {tree / "build/bin/zinc", "build", "--via-c=" + scheme, source, "-o", executable};
}

Command make_peer(const Workload& workload, const std::string& peer, const Path& stem) {
  const std::string program = stem.string() + "_" + peer;
  write_file(program + ".ml", ocaml_source(workload.file));
  const bool is_bytecode = peer == "ocamlrun";
  run_child({is_bytecode ? "ocamlc" : "ocamlopt", "-w", "-a", program + ".ml", "-o", program});
  return is_bytecode ? Command{peer, program} : Command{program};
}

std::vector<std::string> installed_peers() {
  std::vector<std::string> peers;
  for (const auto& [peer, compiler] : {std::pair{"ocamlrun", "ocamlc"}, {"ocamlopt", "ocamlopt"}}) {
    if (!run_child({"sh", "-c", "command -v $0 || true", compiler}).output.empty()) {
      peers.emplace_back(peer);
    }
  }
  return peers;
}

double run_checked(Workload& workload, const Command& command) {
  if (!workload.product.empty()) std::filesystem::remove(workload.product);
  const Run run = run_child(command);
  const std::string output = workload.product.empty() ? run.output : read_file(workload.product);
  if (!workload.expected) workload.expected = output;
  if (output != *workload.expected) {
    const auto difference = std::ranges::mismatch(output, *workload.expected).in1;
    const auto line = 1 + std::count(output.begin(), difference, '\n');
    throw std::runtime_error("wrong output, from line " + std::to_string(line));
  }
  return run.seconds;
}

}  // namespace bench
