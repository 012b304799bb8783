// The part of a generated C++ lexer that does not depend on its rules. Each lexer has its own copy,
// under its own name, so that lexers from different releases can share a program.

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <iosfwd>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#if defined(__GNUC__) && defined(__SSE2__) && !defined(ZINC_LEX_PORTABLE)
#if defined(__AVX2__)
#include <immintrin.h>
#else
#include <emmintrin.h>
#endif
#endif

namespace zinc_lex_unique {

[[gnu::always_inline]] inline bool rarely(bool condition) {
#if defined(__GNUC__)
  return __builtin_expect(condition, false);
#else
  return condition;
#endif
}

// Sets of bytes

// The bytes from Low to High, once the bits of Fold are set: 0x20 joins the two cases of letters.
template <int Low, int High, int Fold = 0>
struct Range {
  static constexpr int low = Low, high = High, fold = Fold;
};

// The bytes that are in one of the ranges, or with Inside false those that are in none.
template <bool Inside, class... Ranges>
struct Set {
  static constexpr std::array<bool, 256> members = [] {
    std::array<bool, 256> table{};
    for (int byte = 0; byte < 256; ++byte) {
      table[static_cast<std::size_t>(byte)] =
          Inside == (... || (Ranges::low <= (byte | Ranges::fold) &&
                             (byte | Ranges::fold) <= Ranges::high));
    }
    return table;
  }();

  static bool has(char byte) { return members[static_cast<unsigned char>(byte)]; }

#if defined(__GNUC__) && defined(__SSE2__) && !defined(ZINC_LEX_PORTABLE)
  template <class Each>
  [[gnu::always_inline]] static __m128i within(__m128i bytes) {
    const auto all = [](int byte) { return _mm_set1_epi8(static_cast<char>(byte)); };
    if constexpr (Each::fold != 0) bytes = _mm_or_si128(bytes, all(Each::fold));
    if constexpr (Each::low == Each::high) {
      return _mm_cmpeq_epi8(bytes, all(Each::low));
    } else {
      return _mm_cmpgt_epi8(_mm_add_epi8(bytes, all(127 - Each::high)),
                            all(126 - (Each::high - Each::low)));
    }
  }
  [[gnu::always_inline]] static const char* skip(const char* at, const char* end) {
    while (__builtin_expect(end - at >= 16, 1)) {
      const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(at));
      unsigned stops = static_cast<unsigned>(_mm_movemask_epi8((_mm_setzero_si128() | ... | within<Ranges>(bytes))));
      if constexpr (Inside) stops ^= 0xFFFF;
      if (__builtin_expect(stops != 0, 1)) return at + static_cast<unsigned>(__builtin_ctz(stops));
      at += 16;
    }
    while (at != end && has(*at)) ++at;
    return at;
  }
#else
  static const char* skip(const char* at, const char* end) {
    while (at != end && has(*at)) ++at;
    return at;
  }
#endif
};

// Automata as tables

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

// The input

struct NoMatch : std::runtime_error {
  using std::runtime_error::runtime_error;
};

template <class Error>
[[noreturn]] void fail(const std::string& message) {
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
  throw Error(message);
#else
  std::fprintf(stderr, "%s\n", message.c_str());
  std::abort();
#endif
}

using Reader = std::function<std::size_t(char* buffer, std::size_t room)>;

template <std::size_t Registers>
class Input {
 public:
  explicit Input(std::string_view text)
      : begin_(text.data() != nullptr ? text.data() : ""), end(begin_ + text.size()) {}
  explicit Input(Reader read) : read_(std::move(read)) {}

  // While it lives, the bytes that have been read stay where they are: an action's captures outlast
  // the rules that it calls.
  class Pin {
   public:
    explicit Pin(Input& input) : input_(input), before_(input.pinned_) {
      input.pinned_ = input.retired_count_ + 1;
    }
    Pin(const Pin&) = delete;
    Pin& operator=(const Pin&) = delete;
    ~Pin() {
      input_.pinned_ = before_;
      if (input_.retired_count_ > before_) input_.release();
    }

   private:
    Input& input_;
    std::size_t before_;
  };

  std::size_t offset(const char* at) const {
    return dropped_ + static_cast<std::size_t>(at - begin_);
  }

  [[noreturn]] void no_match() const {
    fail<NoMatch>("lexer: no clause matches at offset " + std::to_string(offset(cursor)));
  }

  // Takes a match over from the direct code, in any state, and ends it: sets `clause` and
  // `mark`. Only this reads more input or sees its end.
  [[gnu::noinline]] void finish(const Automaton& automaton, int number, const char* at) {
    for (;;) {
      const State& state = automaton.states[number];
      if (state.loop >= 0) at = automaton.loops[state.loop](at, end);
      if (state.clause >= 0) {
        carry_out(automaton.code + state.results, at);
        clause = state.clause;
        mark = at;
      }
      if (state.row < 0) break;
      if (at == end) at = refill();
      const int kind = automaton.classes[at == end ? 256 : static_cast<unsigned char>(*at)];
      number = kind == state.odd_class ? state.odd_step : automaton.rows[state.row + kind];
      if (number == stuck) break;
      if (number < 0) {
        const std::int32_t* code = automaton.code + (-2 - number);
        number = *code;
        carry_out(code + 1, at);
      }
      if (at == end) {
        ended_ = false;
      } else {
        ++at;
      }
    }
  }

 private:
  using Buffer = std::unique_ptr<char[]>;

  void carry_out(const std::int32_t* move, const char* at) {
    for (; *move >= 0; move += 2) {
      const auto of = [this](int number) -> auto& {
        return registers[static_cast<std::size_t>(number)];
      };
      of(move[0]) = move[1] == here ? at : move[1] == unset ? nullptr : of(move[1]);
    }
  }

  // Asks the source once, and gives the position that was the end.
  const char* refill() {
    if (!read_ || ended_) return end;
    if (room() <= capacity_ / 16) make_room();
    const std::size_t count = read_(buffer_.get() + (end - begin_), room());
    if (count > room()) fail<std::runtime_error>("lexer: cannot read the input");
    ended_ = count == 0;
    return std::exchange(end, end + count);
  }

  std::size_t room() const { return capacity_ - static_cast<std::size_t>(end - begin_); }

  // Moves the unfinished lexeme to the front of a buffer that it fills by half at most.
  void make_room() {
    const auto kept = static_cast<std::size_t>(end - start);
    const std::size_t capacity = capacity_ == 0 ? 65536 : capacity_ << (kept > capacity_ / 2);
    const bool pinned = pinned_ > retired_count_;
    Buffer old;
    if (pinned || capacity != capacity_) {
      retired_.reserve(retired_count_ + 1);
      old = std::exchange(buffer_, Buffer(new char[capacity]));
    }
    char* const front = buffer_.get();
    std::memmove(front, start, kept);
    const auto relocate = [&](const char*& at) {
      at = at != nullptr && at >= start ? front + (at - start) : nullptr;
    };
    for (const char*& at : registers) relocate(at);
    relocate(mark);
    dropped_ = offset(start);
    capacity_ = capacity;
    begin_ = start = cursor = front;
    end = front + kept;
    if (pinned) {
      retired_.push_back(std::move(old));
      ++retired_count_;
    }
  }

  [[gnu::cold, gnu::noinline]] void release() {
    retired_count_ = pinned_;
    retired_.resize(retired_count_);
  }

  const char* begin_ = "";

 public:
  const char* end = begin_;
  const char* start = begin_;   // of the latest lexeme, or of the one being matched
  const char* cursor = begin_;  // the end of the latest lexeme
  const char* mark = nullptr;   // the end of the longest match so far
  int clause = -1;              // and its clause
  std::array<const char*, Registers> registers{};

 private:
  Reader read_;         // empty for input in memory
  bool ended_ = false;  // the source gave nothing, and `eof` has not matched that yet
  Buffer buffer_;
  std::size_t capacity_ = 0;
  std::size_t dropped_ = 0;      // the offset of `begin_` in the whole input
  std::vector<Buffer> retired_;  // earlier buffers that are pinned, oldest first
  std::size_t retired_count_ = 0;
  std::size_t pinned_ = 0;  // how many buffers are: those, and perhaps the current one
};

using Text = std::string_view;

inline Text text(const char* first, const char* past) {
  return {first, static_cast<std::size_t>(past - first)};
}

// What a lexer offers besides its rules.
template <std::size_t Registers>
class zinc_lex_unique_base {
 public:
  using NoMatch = zinc_lex_unique::NoMatch;

  explicit zinc_lex_unique_base(std::string_view input) : zinc_lex_unique_input(input) {}

  // The lexer would outlive its input.
  template <class Traits, class Allocator>
  explicit zinc_lex_unique_base(const std::basic_string<char, Traits, Allocator>&&) = delete;

  explicit zinc_lex_unique_base(Reader read) : zinc_lex_unique_input(std::move(read)) {}

  // Waits for one byte, and takes as many more as the stream has at hand.
  template <class Traits>
  explicit zinc_lex_unique_base(std::basic_istream<char, Traits>& stream)
      : zinc_lex_unique_base(Reader([&stream](char* buffer, std::size_t room) {
          if (!stream.get(*buffer)) return stream.eof() ? std::size_t{0} : room + 1;
          const auto more = stream.readsome(buffer + 1, static_cast<std::ptrdiff_t>(room - 1));
          return 1 + static_cast<std::size_t>(more);
        })) {}

  std::string_view lexeme() const {
    return text(zinc_lex_unique_input.start, zinc_lex_unique_input.cursor);
  }
  std::size_t lexeme_start() const {
    return zinc_lex_unique_input.offset(zinc_lex_unique_input.start);
  }
  std::size_t lexeme_end() const {
    return zinc_lex_unique_input.offset(zinc_lex_unique_input.cursor);
  }

  void unread(std::size_t count) {
    if (count > lexeme().size()) fail<std::out_of_range>("lexer: unread exceeds the lexeme");
    zinc_lex_unique_input.cursor -= count;
  }

 protected:
  Input<Registers> zinc_lex_unique_input;
};

}  // namespace zinc_lex_unique
