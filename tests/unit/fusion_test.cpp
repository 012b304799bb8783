// The engine, fused and not, and native code, against a plain reading of the instruction table.
#include <catch2/catch.hpp>
#include <deque>

#include "runtime/engine/arithmetic.hpp"
#include "runtime/engine/interpreter.hpp"
#include "runtime/native/native.hpp"
#include "tests/unit/random_code.hpp"

namespace fusion_test {

using namespace zinc::bytecode;
using enum Opcode;

namespace {

// Knows only the instructions that RandomCode makes.
class PlainMachine {
 public:
  explicit PlainMachine(const Image& image) : image_(image) {}

  int64_t result() {
    Datum raised = run(image_.entry, {Datum{}});
    return raised.n;
  }

 private:
  struct Datum {
    int64_t n = 0;  // for a closure, its function
    double real = 0;
    std::vector<Datum>* fields = nullptr;  // for a closure: itself, its value, the arguments so far
  };
  using Data = std::vector<Datum>;

  static Datum integer(uint64_t n) { return {static_cast<int64_t>(n << 1) >> 1}; }

  static Data take(Data& stack, int64_t count) {
    Data taken(stack.end() - count, stack.end());
    stack.resize(stack.size() - count);
    return taken;
  }

  Datum call(int64_t function, Data frame, const Datum& closure) {
    if (image_.functions[function].captured() > 0) frame.push_back(closure);
    return run(function, frame);
  }

  Datum apply(Datum closure, Data frame) {
    frame.insert(frame.end(), closure.fields->begin() + 2, closure.fields->end());
    if (std::ssize(frame) == image_.functions[closure.n].arity())
      return call(closure.n, frame, closure);
    closure.fields = &blocks_.emplace_back(*closure.fields);
    closure.fields->insert(closure.fields->end(), frame.begin(), frame.end());
    return closure;
  }

  static Datum compute(Opcode opcode, const Datum& a, const Datum& b) {
    const auto truth = [](bool holds) { return Datum{holds ? 1 : 0}; };
    const uint64_t m = a.n;
    // clang-format off
    switch (opcode) {
      case Add: return integer(m + b.n);
      case Sub: return integer(m - b.n);
      case Mul: return integer(m * b.n);
      case Div: return integer(a.n / b.n);
      case Mod: return integer(a.n % b.n);
      case Lsl: return integer(m << b.n);
      case Lsr: return integer(m << 1 >> 1 >> b.n);
      case Asr: return integer(a.n >> b.n);
      case Or: return integer(m | b.n);
      case Xor: return integer(m ^ b.n);
      case And: return integer(m & b.n);
      case Eq: case Equal: return truth(a.n == b.n);
      case Ne: return truth(a.n != b.n);
      case Lt: return truth(a.n < b.n);
      case Le: return truth(a.n <= b.n);
      case Gt: return truth(a.n > b.n);
      case Ge: return truth(a.n >= b.n);
      case FloatLt: return truth(a.real < b.real);
      case FloatGe: return truth(a.real >= b.real);
      case FloatEq: return truth(a.real == b.real);
      case FloatAdd: return {0, a.real + b.real};
      case FloatSub: return {0, a.real - b.real};
      case FloatMul: return {0, a.real * b.real};
      default: throw std::logic_error("unexpected instruction");
    }
    // clang-format on
  }

  // A raise is always caught in its own function, except for the last of all.
  Datum run(int64_t function, Data stack) {
    std::vector<std::pair<int64_t, size_t>> traps;
    Datum a;
    for (int64_t pc = 1;;) {
      const auto [opcode, x, y] = image_.functions[function].code[pc++];
      // clang-format off
      switch (opcode) {
        case Int: a = {x}; break;
        case Local: a = stack[x]; break;
        case SetLocal: stack[x] = a; break;
        case Global: a = global_; break;
        case SetGlobal: global_ = a; break;
        case Push: case Mark: stack.push_back(a); break;
        case Pop: take(stack, x); break;
        case Assign: std::ranges::copy(take(stack, y), stack.begin() + x); break;
        case Apply: a = apply(a, take(stack, x)); stack.pop_back(); break;
        case TailApply: return apply(a, take(stack, x));
        case Call: a = call(x, take(stack, image_.functions[x].arity()), a); stack.pop_back(); break;
        case TailCall: return call(x, take(stack, image_.functions[x].arity()), a);
        case Return: return a;
        case Closure: a = {x, 0, &blocks_.emplace_back(Data{{}, a})}; break;
        case Jump: pc = x; break;
        case JumpIf: case JumpIfNot: pc = (a.n != 0) == (opcode == JumpIf) ? x : pc; break;
        case Next:
          if (stack.end()[-2].n != stack.back().n) stack.end()[-2].n += x, pc = y;
          break;
        case Neg: a = integer(0 - static_cast<uint64_t>(a.n)); break;
        case PushTrap: traps.emplace_back(x, stack.size()); stack.resize(stack.size() + 2); break;
        case PopTrap: take(stack, 2); traps.pop_back(); break;
        case Raise:
          if (traps.empty()) return a;
          pc = traps.back().first;
          stack.resize(traps.back().second);
          traps.pop_back();
          break;
        case Block:
          stack.push_back(a);
          a.fields = &blocks_.emplace_back(take(stack, y));
          std::ranges::reverse(*a.fields);
          break;
        case Field: a = Datum(a.fields->at(x)); break;
        case SetField: a.fields->at(x) = take(stack, 1)[0]; break;
        case Not: a.n = 1 - a.n; break;
        case FloatOfInt: a.real = static_cast<double>(a.n); break;
        case Box: case Unbox: break;
        default: a = compute(opcode, a, take(stack, 1)[0]);
      }
      // clang-format on
    }
  }

  const Image& image_;
  Datum global_;
  std::deque<Data> blocks_;
};

}  // namespace

TEST_CASE("fusion keeps the meaning of random code") {
  for (unsigned seed = 0; seed < 600; seed++) {
    const Image image = zinc::testing::RandomCode(seed).image();
    const int64_t expected = PlainMachine(image).result();
    for (const bool fuse : {true, false}) {
      CAPTURE(seed, fuse);
      zinc::engine::Interpreter machine({.fuse = fuse, .stress = seed % 2 == 0}, {});
      REQUIRE(machine.run(machine.load(image)) == zinc::Value::integer(expected));
    }
  }
}

TEST_CASE("moved handlers keep the meaning of random code") {
  for (const zinc::engine::Strategy* strategy : zinc::engine::strategies()) {
    if (strategy->code_maker == nullptr) continue;
    try {
      for (unsigned seed = 0; seed < 200; seed++) {
        CAPTURE(strategy->name, seed);
        const Image image = zinc::testing::RandomCode(seed).image();
        zinc::engine::Interpreter machine({strategy, seed % 4 < 2, seed % 2 == 0}, {});
        REQUIRE(machine.run(machine.load(image)) ==
                zinc::Value::integer(PlainMachine(image).result()));
      }
    } catch (const zinc::Unavailable& reason) {
      WARN("no moved code here: " << reason.what());
    }
  }
}

TEST_CASE("native expansion keeps the meaning of random code") {
  try {
    for (unsigned seed = 0; seed < 600; seed++) {
      CAPTURE(seed);
      const Image image = zinc::testing::RandomCode(seed).image();
      const auto machine = zinc::native::make_machine({.stress = seed % 2 == 0}, {});
      REQUIRE(machine->run(machine->load(image)) ==
              zinc::Value::integer(PlainMachine(image).result()));
    }
  } catch (const zinc::Unavailable& reason) {
    WARN("no native code here: " << reason.what());
  }
}

TEST_CASE("division by a constant agrees with the processor's") {
  constexpr int64_t kMost = (int64_t{1} << 62) - 1;
  std::mt19937_64 random(3);
  for (int i = 0; i < 2000; i++) {
    const auto divisor = static_cast<int64_t>(i < 40 ? i + 2 : (random() >> (33 + i % 24)) | 2);
    const zinc::engine::Reciprocal reciprocal(divisor);
    const int64_t multiple = kMost / divisor * divisor;
    for (const int64_t n :
         {kMost, -kMost - 1, multiple, multiple - 1, -multiple, 1 - multiple, divisor, -divisor,
          int64_t{0}, int64_t{-1}, static_cast<int64_t>(random()) >> 1}) {
      const int64_t quotient = zinc::engine::quotient_by(zinc::Value::integer(n),
                                                         reciprocal.multiplier, reciprocal.shift);
      if (quotient != n / divisor) FAIL(n << " / " << divisor << " gave " << quotient);
    }
  }
}

}  // namespace fusion_test
