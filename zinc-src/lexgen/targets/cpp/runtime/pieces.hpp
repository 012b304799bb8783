// The option `pieces`: input that is fed to the lexer, whose rules return when they have used it
// up.

#pragma once
#include "members.hpp"

namespace zinc_lex_unique {

// What a rule gives its caller, who may have to feed the lexer and call again.
template <class Result>
using Answer =
    std::conditional_t<std::is_void_v<Result>, bool, std::optional<std::remove_cv_t<Result>>>;

// What the function of a rule returns when it waits. Nobody sees it.
template <class Result>
Result no_result() {
  static_assert(std::is_void_v<Result> || std::is_default_constructible_v<Result>,
                "with `pieces`, the result of a rule must be void or have a default constructor");
  return Result();
}

// The bytes that have been fed and not yet read.
struct Queue {
  std::string bytes;
  std::size_t taken = 0;
  bool is_closed = false;
};

template <class Base>
class zinc_lex_unique_pieces : public Base {
 public:
  using Base::Base;

  zinc_lex_unique_pieces() : Base(std::string_view()) {
    auto& input = this->zinc_lex_unique_input;
    zinc_lex_unique_queue = std::make_shared<Queue>();
    input.is_fed = true;
    input.read = [queue = zinc_lex_unique_queue](char* buffer, std::size_t room) {
      const std::size_t count = queue->bytes.copy(buffer, room, queue->taken);
      queue->taken += count;
      return count > 0 || queue->is_closed ? count : not_yet;
    };
  }

  void feed(std::string_view piece) {
    Queue& queue = zinc_lex_unique_fed();
    if (queue.is_closed) fail<std::logic_error>("lexer: fed after feed_end");
    if (queue.taken > queue.bytes.size() / 2) queue.bytes.erase(0, std::exchange(queue.taken, 0));
    queue.bytes.append(piece);
  }

  void feed_end() { zinc_lex_unique_fed().is_closed = true; }

 protected:
  // A rule that waits returns to its caller, and an action could not be taken up again there.
  template <class Rule>
  auto zinc_lex_unique_run(Rule rule) -> Answer<decltype(rule())> {
    if (zinc_lex_unique_is_running) {
      fail<std::logic_error>("lexer: with `pieces`, an action cannot call a rule; use goto");
    }
    struct Running {
      bool& flag;
      ~Running() { flag = false; }
    } const running{zinc_lex_unique_is_running = true};
    if constexpr (std::is_void_v<decltype(rule())>) {
      rule();
      return !this->zinc_lex_unique_input.is_waiting();
    } else {
      auto result = rule();
      if (this->zinc_lex_unique_input.is_waiting()) return std::nullopt;
      return Answer<decltype(rule())>(std::in_place, std::move(result));
    }
  }

 private:
  // The fed input shares the queue for as long as it is current or on the stack.
  Queue& zinc_lex_unique_fed() {
    if (zinc_lex_unique_queue.use_count() < 2) {
      fail<std::logic_error>("lexer: cannot be fed, since it has another source");
    }
    return *zinc_lex_unique_queue;
  }

  std::shared_ptr<Queue> zinc_lex_unique_queue;
  bool zinc_lex_unique_is_running = false;
};

}  // namespace zinc_lex_unique
