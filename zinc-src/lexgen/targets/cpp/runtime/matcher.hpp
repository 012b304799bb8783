// What the rules of a lexer share: the current input, and the match that is under way.
//
// Direct code tests nothing but the end of the bytes at hand. So when the next rule has more to do
// than to match, the end is hidden: it is moved back to the cursor. The rule's first test then
// sends it to `finish`, and lexers pay nothing for a pause until they have one.

#pragma once
#include "calls.hpp"
#include "tables.hpp"
#include "window.hpp"

namespace zinc_lex_unique {

template <class Options>
class Matcher : public Window<Options> {
 public:
  using Input = Window<Options>;
  using Input::cursor;
  using Input::end;
  using Input::start;

  const char* mark = nullptr;  // the end of the longest match so far
  int clause = -1;             // and its clause
  std::array<const char*, Options::registers> registers{};

  explicit Matcher(std::string_view bytes) : Input(bytes) {}
  explicit Matcher(Reader reader) : Input(std::move(reader)) {}

  // While it lives, the bytes that have been read stay where they are: an action's captures outlast
  // the rules that it calls.
  class Pin {
   public:
    explicit Pin(Matcher& matcher) : matcher_(matcher), before_(matcher.pinned_) {
      matcher.pinned_ = matcher.retired_count_ + 1;
    }
    Pin(const Pin&) = delete;
    Pin& operator=(const Pin&) = delete;
    ~Pin() {
      matcher_.pinned_ = before_;
      if (matcher_.retired_count_ > before_) matcher_.release();
    }

   private:
    Matcher& matcher_;
    std::size_t before_;
  };

  [[noreturn]] void no_match() const {
    fail<NoMatch>("lexer: no clause matches at offset " + std::to_string(this->offset(cursor)));
  }

  // Is the same before and after an action only if the rule would see the same bytes again.
  std::uint64_t progress_at(const char* at) const {
    return this->index(at) + (Options::inputs ? changes_ * 0x9E3779B97F4A7C15 : 0);
  }

  // Takes a match over from the direct code, in any state, and ends it: sets `clause` and `mark`.
  // Only this reads more input or sees its end. Fed input may leave it `is_waiting` instead.
  [[gnu::noinline]] void finish(const Automaton& automaton, int number, const char* at) {
    if (rarely(hidden_end_ != nullptr)) {
      if (paused_.automaton == &automaton) {
        number = paused_.state;
        clause = paused_.clause;
        at = hidden_end_;
      }
      wake();
    }
    for (;;) {
      const State& state = automaton.states[number];
      if (state.loop >= 0) at = automaton.loops[state.loop](at, end);
      if (state.clause >= 0) {
        carry_out(automaton.code + state.results, at);
        clause = state.clause;
        mark = at;
      }
      if (state.row < 0) return;
      if (at == end && may_grow() && (at = refill(automaton, number)) == nullptr) return;
      const int kind = automaton.classes[at == end ? 256 : static_cast<unsigned char>(*at)];
      number = kind == state.odd_class ? state.odd_step : automaton.rows[state.row + kind];
      if (number == stuck) return;
      if (number < 0) {
        const std::int32_t* code = automaton.code + (-2 - number);
        number = *code;
        carry_out(code + 1, at);
      }
      if (at == end) {
        this->ended = false;
      } else {
        ++at;
      }
    }
  }

  // For rules with parameters or jumps, which have more to keep than the state of the automaton.

  template <class Arguments>
  [[gnu::cold, gnu::noinline]] void pause_call(CallKey key, int rule, Arguments arguments) {
    call_ = std::make_unique<PausedCallWith<Arguments>>(std::move(arguments));
    call_->key = key;
    call_->rule = rule;
    hide_end();
  }

  bool resumes_call(CallKey key) { return rarely(call_ != nullptr) && resumes(key); }

  int paused_rule() const { return call_->rule; }

  template <class Arguments>
  Arguments&& paused_arguments() {
    return std::move(static_cast<PausedCallWith<Arguments>&>(*call_).arguments);
  }

  // For inputs.hpp and pieces.hpp.

  bool is_waiting() const { return paused_.automaton != nullptr; }

  Input copy_of_input() const {
    Input copy = *this;
    if (hidden_end_ != nullptr) copy.end = hidden_end_;
    return copy;
  }

  // Lets `work` alter or replace the input. An unfinished lexeme is then matched from its start,
  // and views of the old buffer last until a rule next starts to match.
  template <class Work>
  void change_input(Work work) {
    if (is_reading_) fail<std::logic_error>("lexer: the input cannot change while it is read");
    hold_pinned();
    if (this->buffer != nullptr) lingering_.push_back(this->buffer);
    show_end();
    ++changes_;
    zinc_lex_unique_if_it_throws(work(static_cast<Input&>(*this)), hide_end());
    if (!lingering_.empty() || call_ != nullptr) hide_end();
  }

  // Going back is no progress: an action that undoes its own lexeme must not go round for ever.
  void revert_input(Input earlier) {
    change_input([&](Input& input) { input = std::move(earlier); });
    --changes_;
  }

  void forget_call() { call_.reset(); }

 private:
  void carry_out(const std::int32_t* move, const char* at) {
    for (; *move >= 0; move += 2) {
      const auto of = [this](int number) -> auto& {
        return registers[static_cast<std::size_t>(number)];
      };
      of(move[0]) = move[1] == here ? at : move[1] == unset ? nullptr : of(move[1]);
    }
  }

  // Spares the end of input in memory a call.
  bool may_grow() const { return Options::inputs || this->read; }

  // Gets more bytes if there are any, and gives the position that was the end; or null, to wait.
  const char* refill(const Automaton& automaton, int state) {
    if constexpr (Options::inputs) {
      if (this->pushed.has_backlog()) {
        if (this->room() == 0) make_room((std::min)(2 * this->capacity, Input::usual_capacity));
        return std::exchange(end, end + this->pushed.take_backlog(free_space(), this->room()));
      }
    }
    if (!this->read || this->ended) return end;
    if (this->room() <= this->capacity / 16) make_room(Input::usual_capacity);

    // The lexer is paused beforehand, in case `read` throws.
    char* const space = free_space();
    const std::size_t room = this->room();
    paused_ = {&automaton, state, clause};
    hide_end();
    is_reading_ = true;
    std::size_t count = 0;
    zinc_lex_unique_if_it_throws(count = this->read(space, room), is_reading_ = false);
    is_reading_ = false;
    if (Options::pieces && this->is_fed && count == not_yet) return nullptr;
    if (count > room) fail<std::runtime_error>("lexer: cannot read the input");
    show_end();
    this->ended = count == 0;
    return std::exchange(end, end + count);
  }

  char* free_space() const { return this->buffer.get() + (end - this->begin); }

  // Moves the unfinished lexeme to the front of a buffer that it fills by half at most.
  void make_room(std::size_t least) {
    const auto kept = static_cast<std::size_t>(end - start);
    const auto old_start = reinterpret_cast<std::uintptr_t>(start);
    hold_pinned();
    this->move_to_front(end, (std::max)(least, this->capacity << (kept > this->capacity / 2)));
    const auto relocate = [&](const char*& at) {
      const std::size_t distance = reinterpret_cast<std::uintptr_t>(at) - old_start;
      at = distance <= kept ? start + distance : nullptr;
    };
    for (const char*& at : registers) relocate(at);
    relocate(mark);
  }

  void hide_end() {
    if (hidden_end_ == nullptr) hidden_end_ = std::exchange(end, cursor);
  }

  void show_end() {
    if (hidden_end_ != nullptr) end = std::exchange(hidden_end_, nullptr);
    paused_.automaton = nullptr;
  }

  [[gnu::noinline]] void wake() {
    show_end();
    call_.reset();
    lingering_.clear();
  }

  [[gnu::noinline]] bool resumes(CallKey key) {
    if (call_->is_resumed) return false;
    if (Options::pieces && this->is_fed && key != call_->key && same_rule(key, call_->key)) {
      fail<std::logic_error>("lexer: a rule that waits for input needs the same arguments again");
    }
    return call_->is_resumed = key == call_->key;
  }

  void hold_pinned() {
    if (pinned_ <= retired_count_) return;
    retired_.push_back(this->buffer);
    ++retired_count_;
  }

  [[gnu::cold, gnu::noinline]] void release() {
    retired_count_ = pinned_;
    retired_.resize(retired_count_);
  }

  std::vector<Buffer> retired_;  // earlier buffers that are pinned, oldest first
  std::size_t retired_count_ = 0;
  std::size_t pinned_ = 0;  // how many buffers are: those, and perhaps the current one

  const char* hidden_end_ = nullptr;
  struct {
    const Automaton* automaton;  // which stopped at the hidden end, or null
    int state, clause;
  } paused_{};
  std::unique_ptr<PausedCall> call_;
  std::vector<Buffer> lingering_;  // of inputs that have changed since the last match
  std::uint64_t changes_ = 0;
  bool is_reading_ = false;
};

}  // namespace zinc_lex_unique
