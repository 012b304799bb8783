// Automata as tables.

#pragma once
#include "prelude.hpp"

namespace zinc_lex_unique {

// A step is `stuck`, or the number of a state, or else -2 - i, where code[i] is that number and
// moves follow. A move is a register and its origin: a register, `here` or `unset`. A list of moves
// ends with -1.
enum : std::int32_t { stuck = -1, here = -1, unset = -2 };

struct State {
  std::int32_t clause;   // which it accepts, or -1
  std::int32_t results;  // where the moves begin that set the captures of that clause
  std::int32_t loop;     // which function runs through the bytes that lead back here, or -1
  std::int32_t row;      // where its steps begin, one for each class of symbols; -1 if it has none
  std::int32_t odd_class, odd_step;  // overrides one of them, which lets most states share a row
};

using Loop = const char* (*)(const char* at, const char* end);

struct Automaton {
  const std::int16_t* classes;  // of each byte, and then of the end of the input
  const State* states;
  const std::int32_t* rows;
  const std::int32_t* code;
  const Loop* loops;
};

}  // namespace zinc_lex_unique
