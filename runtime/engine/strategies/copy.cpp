// Code copying: a function becomes the machine code of its handlers, end to end, without the jumps
// between them. This is Piumarta and Riccardi's selective inlining.
#include "runtime/engine/copying/copying.hpp"

namespace zinc::engine {

extern const Strategy copy_strategy = {.name = "copy",
                                       .handler_word = copying::original_handler,
                                       .run = copying::run,
                                       .code_maker = copying::copier<copying::Technique::Copy>,
                                       .moved_handlers = copying::moved_handlers};

}  // namespace zinc::engine
