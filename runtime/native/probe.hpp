// The stack of expanded code, as the profiler walks it: from any instruction, at any moment.
#pragma once

#include "runtime/code/code_space.hpp"
#include "runtime/native/code_map.hpp"
#include "runtime/profile/probe.hpp"

namespace zinc::native {

class NativeProbe final : public profile::Probe {
 public:
  NativeProbe(const Context& context, const CodeSpace& code, const CodeMap& map,
              const Frames& frames)
      : context_(context), code_(code), map_(map), frames_(frames) {}

  void walk(const ucontext_t* registers, profile::PlaceVisitor& visitor) const override;
  engine::CodePoint point(profile::Place place) override;
  [[nodiscard]] std::string_view engine_name() const override { return "native code"; }

 private:
  [[nodiscard]] bool is_on_stack(const Value* word) const;
  void walk_from_host(profile::PlaceVisitor& visitor) const;
  void walk_from_routine(const Value* top, profile::PlaceVisitor& visitor) const;
  bool walk_from(Address address, const Value* top, profile::PlaceVisitor& visitor) const;

  const Context& context_;
  const CodeSpace& code_;
  const CodeMap& map_;
  const Frames& frames_;
};

}  // namespace zinc::native
