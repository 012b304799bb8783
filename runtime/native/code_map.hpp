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

  void trace(const Context& context, const Frames& frames, engine::FrameVisitor& visitor) const;

 private:
  struct Expanded {
    Address entry;
    const bytecode::Image* image;
    uint32_t function;
    uint32_t frame_bytes;
    std::vector<Expansion::Landmark> landmarks;
  };

  struct Found {
    Address address = nullptr;
    engine::CodePoint point{};
    uint32_t frame_bytes = 0;
    bool is_return_address = false;
  };

  [[nodiscard]] std::optional<Found> find(Address address) const;
  // Says whether it reached the outermost frame.
  bool walk(Origin origin, const Frames& frames, engine::FrameVisitor& visitor) const;

  std::vector<Expanded> functions_;
};

}  // namespace zinc::native
