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
#define zinc_lex_unique_vectors
#ifdef __AVX2__
#include <immintrin.h>
#else
#include <emmintrin.h>
#endif
#endif

#ifdef __GNUC__
#define zinc_lex_unique_noinline __attribute__((noinline))
#else
#define zinc_lex_unique_noinline
#endif

namespace zinc_lex_unique {

[[gnu::always_inline]] inline bool rarely(bool condition) {
#ifdef __GNUC__
  return __builtin_expect(condition, false);
#else
  return condition;
#endif
}

// Sets of bytes

#ifdef zinc_lex_unique_vectors
struct Narrow {
  using Bytes [[gnu::vector_size(16)]] = unsigned char;
  using Signed [[gnu::vector_size(16)]] = signed char;
  static constexpr std::ptrdiff_t width = 16;
  static constexpr unsigned every_bit = 0xFFFF;
  static int top_bits(Signed lanes) { return _mm_movemask_epi8(reinterpret_cast<__m128i>(lanes)); }
};

#ifdef __AVX2__
struct Wide {
  using Bytes [[gnu::vector_size(32)]] = unsigned char;
  using Signed [[gnu::vector_size(32)]] = signed char;
  static constexpr std::ptrdiff_t width = 32;
  static constexpr unsigned every_bit = 0xFFFFFFFF;
  static int top_bits(Signed lanes) {
    return _mm256_movemask_epi8(reinterpret_cast<__m256i>(lanes));
  }
};
#else
using Wide = Narrow;
#endif

// Moves over spaces a word at a time, for as long as there are whole words.
[[gnu::always_inline]] inline const char* skip_spaces(const char* at, const char* end) {
  for (std::uint64_t word = 0; !rarely(end - at < 8); at += 8) {
    std::memcpy(&word, at, 8);
    word ^= 0x2020202020202020;
    if (!rarely(word == 0)) return at + static_cast<unsigned>(__builtin_ctzll(word)) / 8;
  }
  return at;
}
#endif

// The bytes from Low to High, once the bits of Fold are set: 0x20 joins the two cases of letters.
template <unsigned char Low, unsigned char High, unsigned char Fold = 0>
struct Range {
  static constexpr bool has(std::size_t byte) { return (byte | Fold) - Low <= High - Low; }

  // Vectors are compared as signed, so the range is moved up until it ends at 127.
  template <class Vector>
  [[gnu::always_inline]] static typename Vector::Signed lanes(typename Vector::Bytes bytes) {
    if constexpr (Low == High) {
      return (bytes | Fold) == Low;
    } else {
      const auto moved = (bytes | Fold) + static_cast<unsigned char>(127 - High);
      return reinterpret_cast<typename Vector::Signed>(moved) >
             static_cast<signed char>(126 - (High - Low));
    }
  }
};

// The bytes that are in one of the ranges, or with Inside false those that are in none.
template <bool Inside, class... Ranges>
class Set {
 public:
  static bool has(char byte) { return members[static_cast<unsigned char>(byte)]; }

  // The first position from `at` on that holds no member, or `end`.
  [[gnu::always_inline]] static const char* skip(const char* at, const char* end) {
#ifdef zinc_lex_unique_vectors
    if constexpr (sizeof...(Ranges) <= most_ranges) {
      // The next token waits for a vector's answer, half as long for a word's, and not at all for
      // a predicted branch. Most runs of blanks are one byte, or a line end and its indentation.
      if constexpr (is_blank) {
        if (rarely(at == end) || !has(*at)) return at;
        at = skip_spaces(at + 1, end);
        if (!rarely(at != end && has(*at))) return at;
      }
      if (!rarely(end - at < Narrow::width) && step<Narrow>(at)) return at;
      return skip_far(at, end);
    }
#endif
    return skip_bytes(at, end);
  }

 private:
  static const char* skip_bytes(const char* at, const char* end) {
    while (at != end && has(*at)) ++at;
    return at;
  }

  static constexpr std::array<bool, 256> members = [] {
    std::array<bool, 256> table{};
    for (std::size_t byte = 0; byte < 256; ++byte) {
      table[byte] = Inside == (... || Ranges::has(byte));
    }
    return table;
  }();

#ifdef zinc_lex_unique_vectors
  static constexpr std::size_t most_ranges = 12;

  static constexpr bool is_blank = [] {
    int count = 0;
    for (const bool member : members) count += member;
    return count <= 16 && members[' '];
  }();

  // Moves over one vector, or up to a byte in it that is no member. Says whether there is one.
  template <class Vector>
  [[gnu::always_inline]] static bool step(const char*& at) {
    typename Vector::Bytes bytes;
    std::memcpy(&bytes, at, sizeof bytes);
    const auto found = (typename Vector::Signed{} | ... | Ranges::template lanes<Vector>(bytes));
    const unsigned stops =
        static_cast<unsigned>(Vector::top_bits(found)) ^ (Inside ? Vector::every_bit : 0);
    if (rarely(stops == 0)) {
      at += Vector::width;
      return false;
    }
    at += __builtin_ctzll(stops);
    return true;
  }

  // A function that holds wide vectors pays for them on every call, so the lexer itself has none.
#ifdef __AVX2__
  [[gnu::noinline]]
#else
  [[gnu::always_inline]]
#endif
  static const char*
  skip_far(const char* at, const char* end) {
    while (end - at >= Wide::width) {
      if (step<Wide>(at)) return at;
    }
    return skip_bytes(at, end);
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
  const char* start = "";      // of the latest lexeme, or of the one being matched
  const char* cursor = start;  // the end of the latest lexeme
  const char* end = start;     // of the bytes at hand
  const char* mark = nullptr;  // the end of the longest match so far
  int clause = -1;             // and its clause
  std::array<const char*, Registers> registers{};

  // Positions are never null: that stands for a capture that is absent.
  explicit Input(std::string_view text)
      : start(text.data() != nullptr ? text.data() : ""), end(start + text.size()) {}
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

  // Whether the next lexeme starts the current input, or follows a line feed.
  bool at_line_start() const { return cursor == begin_ ? begins_line_ : cursor[-1] == '\n'; }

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
    if (start != begin_) begins_line_ = start[-1] == '\n';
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

  const char* begin_ = start;
  bool begins_line_ = true;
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
