// Adds images to a native machine. A function is verified and expanded when it is first called, and
// the constants that it mentions are made then. Until that call a stub of 16 bytes stands in for
// it.
#pragma once

#include <cstdio>
#include <deque>
#include <map>
#include <memory>
#include <unordered_map>

#include "runtime/code/code_space.hpp"
#include "runtime/native/code_map.hpp"

namespace zinc::native {

class Loader {
 public:
  // Writes the routines. Throws Unavailable.
  Loader(Context& context, CodeSpace& code, Frames& frames, const Host& host, bool perf_map);

  // These throw bytecode::BadImage and std::bad_alloc, and leave the code fit to run.

  // Returns the closure of the image's entry.
  Value load(bytecode::Image image);
  // Returns the code of function 0, which no backtrace shows.
  Address load_adapter(bytecode::Image image);
  // A call reached the stub with this number. Returns the function's real code.
  Address enter(size_t function);
  void expand_all();

  [[nodiscard]] const Routines& routines() const { return routines_; }
  [[nodiscard]] const CodeMap& map() const { return map_; }

 private:
  struct Unit {
    bytecode::Image image;
    engine::Bindings bindings;
    size_t first_function;
    bool traced;
  };

  struct Function {
    Address entry = nullptr;  // of its code or its stub
    bool expanded = false;
    // What leads to the stub, to be corrected: the ends of 32-bit distances, and constants.
    std::vector<Address> references{};
    std::vector<Value> closures{};
  };

  // A function with raw floats in its convention is expanded apart, under a number of its own.
  struct Variant {
    size_t function;
    Convention convention;
    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the implicit 0 for a pointer
    friend auto operator<=>(const Variant&, const Variant&) = default;
  };
  static constexpr size_t kFirstVariant = size_t{1} << 31;

  size_t number_of(Variant variant);
  [[nodiscard]] Variant variant_of(size_t number) const;
  template <class Action>
  void change_code(Action action);
  Unit& add_unit(bytecode::Image image, engine::Bindings bindings, bool traced);
  Unit& unit_of(size_t function);
  Function& mention(size_t number);
  void give_code(Value closure, size_t function);
  void add_sites(const Expansion& expansion);
  void expand_one(size_t number, std::vector<size_t>& waiting);
  void expand_with_closures(size_t function);
  void announce(Address start, std::string name);

  Context& context_;
  CodeSpace& code_;
  Frames& frames_;
  Writer writer_;
  std::unique_ptr<FILE, int (*)(FILE*)> perf_map_;
  Routines routines_;
  CodeMap map_;
  std::deque<Unit> units_;
  size_t function_count_ = 0;
  Conventions conventions_;
  std::vector<Variant> variants_;
  std::map<Variant, size_t> variant_numbers_;
  std::unordered_map<size_t, Function> functions_;  // those that have been mentioned
  Flow flow_;                                       // kept for its memory
};

}  // namespace zinc::native
