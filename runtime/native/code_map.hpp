// From addresses in expanded code back to base instructions, for backtraces.
#pragma once

#include "runtime/engine/machine.hpp"
#include "runtime/native/expander.hpp"
#include "runtime/native/frames.hpp"

namespace zinc::native {

class CodeMap {
 public:
  // In order of address. The image is null for an adapter.
  void add(const bytecode::Image* image, size_t function, Expansion expansion);

  // Traces::keep, for the latest raise.
  void keep_trace(Context& context, const Frames& frames, engine::Catcher catcher, Value exception,
                  bool by_value) const;
  void trace(const Context& context, const Frames& frames, engine::FrameVisitor& visitor) const;
  void trace_kept(Context& context, Value exception, engine::FrameVisitor& visitor) const;

  struct Found {
    Address address = nullptr;
    engine::CodePoint point{};
    uint32_t frame_bytes = 0;
    bool is_return_address = false;
  };

  // Its address is null if no function's code is there. A signal handler may call this.
  [[nodiscard]] Found locate(Address address) const;

 private:
  struct Expanded {
    Address entry;
    const bytecode::Image* image;
    uint32_t function;
    uint32_t frame_bytes;
    std::vector<Expansion::Landmark> landmarks;
  };

  struct Walk;

  // Null if no function's code is there. The result holds until the next call.
  [[nodiscard]] const Found* find(Address address) const;
  const Found* search(Address address, Found& found) const;

  std::vector<Expanded> functions_;
  mutable std::array<Found, 128> recent_{};
};

}  // namespace zinc::native
