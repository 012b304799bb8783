#include "runtime/native/loader.hpp"

#include <unistd.h>

#include <cstdlib>
#include <utility>

#include "runtime/memory/chore.hpp"
#include "runtime/native/native.hpp"

namespace zinc::native {
namespace {

FILE* open_perf_map() {
  const std::string path = "/tmp/perf-" + std::to_string(getpid()) + ".map";
  unlink(path.c_str());
  FILE* const file = std::fopen(path.c_str(), "wxe");
  if (file == nullptr) throw Unavailable("cannot write " + path + ": " + std::strerror(errno));
  return file;
}

// If the system has changed its mind since the machine started, there is no code to return to.
void seal_or_die(CodeSpace& code, Runtime& runtime) {
  try {
    code.seal();
  } catch (const Unavailable& problem) {
    flush_channels(runtime);
    std::fprintf(stderr, "Fatal error: %s. Set ZINC_DISPATCH=threaded.\n", problem.what());
    std::_Exit(2);
  }
}

// The arity, as before any function; mov r11d, NUMBER; and a jump whose distance is yet to be set.
std::array<std::byte, 15> stub(int32_t arity, uint32_t number) {
  std::array<uint8_t, 15> code = {0, 0, 0, 0, 0x41, 0xBB, 0, 0, 0, 0, 0xE9};
  std::memcpy(code.data(), &arity, sizeof arity);
  std::memcpy(&code[6], &number, sizeof number);
  return std::bit_cast<std::array<std::byte, 15>>(code);
}

}  // namespace

Loader::Loader(Context& context, CodeSpace& code, Frames& frames, const Host& host, bool perf_map)
    : context_(context),
      code_(code),
      frames_(frames),
      writer_(context),
      perf_map_(perf_map ? open_perf_map() : nullptr, std::fclose) {
  const Address start = code_.next();
  writer_.begin(start);
  routines_ = write_routines(writer_, host);
  code_.append(writer_.bytes());
  code_.seal();
  announce(start, "zincrun routines");
}

// Older code may share a page with the new, so the pages are sealed whatever happens.
template <class Action>
void Loader::change_code(Action action) {
  const Busy busy(Chore::Translation);
  if (!perf_map_) code_.choose_method();  // perf takes no map for code in a file
  try {
    action();
  } catch (...) {
    seal_or_die(code_, context_.runtime);
    throw;
  }
  seal_or_die(code_, context_.runtime);
}

Loader::Unit& Loader::add_unit(bytecode::Image image, engine::Bindings bindings, bool traced) {
  units_.push_back({std::move(image), std::move(bindings), function_count_, traced});
  function_count_ += units_.back().image.functions.size();
  return units_.back();
}

Loader::Unit& Loader::unit_of(size_t function) {
  return std::ranges::upper_bound(units_, function, {}, &Unit::first_function)[-1];
}

Value Loader::load(bytecode::Image image) {
  Statics& statics = context_.runtime.statics;
  engine::Bindings bindings = engine::bind(image, statics);
  const Unit& unit = add_unit(std::move(image), std::move(bindings), true);
  const Address entry = enter(unit.first_function + unit.image.entry);
  return statics.block(kClosureTag, std::array{Value::pointer(entry)});
}

Address Loader::load_adapter(bytecode::Image image) {
  return enter(add_unit(std::move(image), {}, false).first_function);
}

Address Loader::enter(size_t function) {
  change_code([&] { expand_with_closures(function); });
  return functions_[function].entry;
}

void Loader::expand_all() {
  change_code([&] {
    for (size_t function = 0; function < function_count_; function++)
      expand_with_closures(function);
  });
}

size_t Loader::number_of(Variant variant) {
  if (variant.convention == Convention{}) return variant.function;
  if (const auto found = variant_numbers_.find(variant); found != variant_numbers_.end())
    return found->second;
  variants_.push_back(variant);
  return variant_numbers_[variant] = kFirstVariant + variants_.size() - 1;
}

Loader::Variant Loader::variant_of(size_t number) const {
  return number < kFirstVariant ? Variant{number, {}} : variants_[number - kFirstVariant];
}

Loader::Function& Loader::mention(size_t number) {
  Function& self = functions_[number];
  if (self.entry != nullptr) return self;
  const size_t function = variant_of(number).function;
  const Unit& unit = unit_of(function);
  const auto arity =
      static_cast<int32_t>(unit.image.functions[function - unit.first_function].arity());
  const Address start = code_.next();
  const std::array bytes = stub(arity, number);
  code_.append(bytes);
  code_.aim(start + bytes.size(), routines_.first_call);
  self.entry = start + sizeof arity;
  return self;
}

void Loader::give_code(Value closure, size_t function) {
  Function& self = mention(function);
  closure.field(0) = Value::pointer(self.entry);
  if (!self.expanded) self.closures.push_back(closure);
}

void Loader::add_sites(const Expansion& expansion) {
  for (auto [address, site, lent_bytes] : expansion.sites) {
    site.key = address - code_.start();
    site.frame_bytes = expansion.frame_bytes - lent_bytes;
    if (site.depth > kNearSlots) {
      const uint32_t holes = frames_.shapes.states[site.instruction].holes;
      site.wide = frames_.wide.add(site.depth, holes, flow_.liveness, site.instruction);
    }
    frames_.sites.add(site);
  }
}

// Nothing leads to the new code until the last steps, so memory may run out at any before them.
void Loader::expand_one(size_t number, std::vector<size_t>& waiting) {
  const auto [function, convention] = variant_of(number);
  Unit& unit = unit_of(function);
  const size_t index = function - unit.first_function;
  const bytecode::Function& source = unit.image.functions[index];
  Function& self = functions_[number];
  bytecode::verify_function(unit.image, index, frames_.shapes);
  for (const Address end : self.references) code_.open(end);
  bind_constants(unit.image, source, frames_.shapes, context_.runtime.statics, unit.bindings,
                 [&](Value closure, size_t its) { give_code(closure, unit.first_function + its); });
  analyse(unit.image, source, frames_.shapes, flow_);

  const Address start = code_.next();
  Expansion done = expand({unit.image, source, frames_.shapes, flow_, unit.bindings, routines_,
                           conventions_, convention},
                          writer_, start);
  code_.append(writer_.bytes());
  announce(start, source.name.empty() ? "zincrun adapter" : source.name);
  add_sites(done);
  for (const auto& [end, target, agreed] : done.references) {
    const size_t callee = number_of({unit.first_function + target, agreed});
    Function& other = callee == number ? self : mention(callee);
    if (other.entry != nullptr) code_.aim(end, other.entry);
    if (!other.expanded) other.references.push_back(end);
  }
  for (size_t at = 0; at < source.code.size(); at++) {
    if (source.code[at].opcode == bytecode::Opcode::Closure && frames_.shapes.states[at].reached())
      waiting.push_back(unit.first_function + source.code[at].x);
  }
  const Address entry = done.entry;
  map_.add(unit.traced ? &unit.image : nullptr, index, std::move(done));

  self.entry = entry;
  self.expanded = true;
  for (const Address end : std::exchange(self.references, {})) code_.aim(end, entry);
  for (const Value closure : std::exchange(self.closures, {}))
    closure.field(0) = Value::pointer(entry);
}

// A closure in the heap is on no list, and would lead to the stub for ever. So its function is
// expanded together with the one that makes it.
void Loader::expand_with_closures(size_t function) {
  for (std::vector<size_t> waiting = {function}; !waiting.empty();) {
    const size_t next = waiting.back();
    waiting.pop_back();
    if (!functions_[next].expanded) expand_one(next, waiting);
  }
}

void Loader::announce(Address start, std::string name) {
  if (!perf_map_) return;
  std::ranges::replace(name, '\n', ' ');
  std::fprintf(perf_map_.get(), "%zx %zx %s\n", std::bit_cast<size_t>(start), writer_.offset(),
               name.c_str());
  std::fflush(perf_map_.get());
}

}  // namespace zinc::native
