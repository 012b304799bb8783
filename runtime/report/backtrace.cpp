// Each of the machine's frames becomes one line, or several if calls were inlined there. Lines are
// numbered, so that ten million of them can be folded without touching their text.
#include "runtime/report/backtrace.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "runtime/bytecode/line_tables.hpp"
#include "runtime/report/folding.hpp"

namespace zinc::report {
namespace {

using engine::CodePoint;

std::string wording(const bytecode::SourceFrame& frame) {
  if (frame.function.empty()) return "... more inlined calls";
  const std::string line = frame.line == 0 ? "" : ":" + std::to_string(frame.line);
  return "at " + std::string(frame.file) + line + " in " + std::string(frame.function);
}

struct HashPoint {
  size_t operator()(const CodePoint& point) const {
    return size_t{point.function} << 32 | point.instruction;
  }
};

class Printer final : public engine::FrameVisitor {
 public:
  void frame(const CodePoint& point) override {
    if (point.image == nullptr) return;
    if (point != latest_) {
      if (repeats_phrase(point)) return;
      const auto [entry, added] = lines_of_.try_emplace(point);
      if (added) entry->second = describe(point);
      latest_ = point;
      latest_lines_ = &entry->second;
    }
    for (const uint32_t line : *latest_lines_) folder_.add(line);
  }

  void gap() override { folder_.add(number("... an exception handler hid any calls here")); }
  void raised_again() override { folder_.add(number("... caught there, and raised again")); }

  std::string finish() {
    const auto is_silent = [](const auto& entry) { return entry.second.empty(); };
    if (std::ranges::all_of(lines_of_, is_silent)) return "";
    const Folded folded = folder_.finish();
    std::string text;
    for (const Group& group : folded.first) text += show(group);
    if (folded.omitted > 0) {
      text += "  ... " + std::to_string(folded.omitted) +
              (folded.omitted == 1 ? " more call\n" : " more calls\n");
    }
    for (const Group& group : folded.last) text += show(group);
    return text;
  }

 private:
  // The entry calls each phrase of the program, and has its line in case it ends with a tail call.
  [[nodiscard]] bool repeats_phrase(const CodePoint& point) const {
    if (point.function != point.image->entry || latest_.image != point.image) return false;
    const auto [opcode, x, y] = point.image->functions[point.function].code[point.instruction];
    return opcode == bytecode::Opcode::Call && x == latest_.function;
  }

  std::vector<uint32_t> describe(const CodePoint& point) {
    const bytecode::Image& image = *point.image;
    bytecode::LineTables& tables = tables_.try_emplace(&image, image).first->second;
    std::vector<uint32_t> lines;
    for (const bytecode::SourceFrame& frame : tables.place(point.function, point.instruction)) {
      lines.push_back(number(wording(frame)));
    }
    const std::string& name = image.functions[point.function].name;
    const bool linker_made = point.function == image.entry && !image.line_tables().empty();
    if (lines.empty() && !name.empty() && !linker_made) lines.push_back(number("in " + name));
    return lines;
  }

  uint32_t number(const std::string& line) {
    const auto [entry, added] = numbers_.try_emplace(line, lines_.size());
    if (added) lines_.push_back(line);
    return entry->second;
  }

  [[nodiscard]] std::string show(const Group& group) const {
    std::string text;
    for (const auto [line, times] : group.runs) {
      text += "  " + lines_[line] + (times > 1 ? " (" + std::to_string(times) + " times)\n" : "\n");
    }
    if (group.rounds == 1) return text;
    return text + "  ... the " + std::to_string(group.runs.size()) + " lines above, " +
           std::to_string(group.rounds) + " times in all\n";
  }

  Folder folder_;
  std::vector<std::string> lines_;
  std::unordered_map<std::string, uint32_t> numbers_;
  std::unordered_map<CodePoint, std::vector<uint32_t>, HashPoint> lines_of_;
  std::unordered_map<const bytecode::Image*, bytecode::LineTables> tables_;
  CodePoint latest_;
  const std::vector<uint32_t>* latest_lines_ = nullptr;
};

// Leaves out the frames of the first image, which at the toplevel is the toplevel itself. An
// exception that this image has raised again appears to have passed straight through it.
class AddedFrames final : public engine::FrameVisitor {
 public:
  explicit AddedFrames(FrameVisitor& next) : next_(next) {}

  void frame(const CodePoint& point) override {
    if (point.image == nullptr) return;
    const bool raises_again = std::exchange(raises_again_, false);
    if (!point.image->is_added) return;
    if (raises_again) next_.raised_again();
    next_.frame(point);
  }
  void gap() override { next_.gap(); }
  void raised_again() override { raises_again_ = true; }

 private:
  FrameVisitor& next_;
  bool raises_again_ = false;  // the next frame does
};

template <class Trace>
std::string printed(Trace trace) {
  try {
    Printer printer;
    trace(printer);
    return printer.finish();
  } catch (const std::bad_alloc&) {
    return "  ... no memory is left to list the calls\n";
  }
}

}  // namespace

std::string backtrace(const engine::Machine& machine) {
  return printed([&](Printer& printer) { machine.trace(printer); });
}

std::string kept_backtrace(engine::Machine& machine, Value exception) {
  return printed([&](Printer& printer) {
    AddedFrames added(printer);
    machine.trace_kept(exception, added);
  });
}

}  // namespace zinc::report
