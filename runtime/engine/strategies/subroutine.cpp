// Subroutine threading: a function becomes machine code that calls the handler of each instruction
// in turn. Branches are made in line, as in Berndl's context threading.
#include "runtime/engine/copying/copying.hpp"

namespace zinc::engine {

extern const Strategy subroutine_strategy = {
    .name = "subroutine",
    .handler_word = copying::original_handler,
    .run = copying::run,
    .code_maker = copying::copier<copying::Technique::Call>,
    .moved_handlers = copying::moved_handlers};

}  // namespace zinc::engine
