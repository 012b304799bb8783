// The dispatch laboratory's arithmetic and formats, on figures that are made up.
#include <catch2/catch.hpp>

#include "bench/dispatch/counter.hpp"
#include "bench/dispatch/probes.hpp"
#include "bench/dispatch/render.hpp"
#include "bench/dispatch/schedule.hpp"

namespace laboratory_test {

using namespace bench;
using Catch::Contains;
using Line = std::vector<std::string>;

namespace {

Cell timed(std::vector<double> seconds) { return {std::move(seconds), {}, 1500, 250}; }

// Fusion gains 4 times on one workload and 16 on the other, which the peer did not run.
Results example() {
  const Profile unfused{4e9, {{"Move(S)", 2e9}}};
  const Profile fused{1e9, {{"Move(O) Call", 25e7}}};
  return {"Chip <1>",
          837,
          {{"g++", "g++ 12 & up", "-O2 -DX='<'", {{"switch", 1, 5}}}},
          {{"switch", Mode::Unfused}, {"switch", Mode::Fused}, {"ocamlrun", Mode::Peer}},
          {{"fib", unfused, fused, {timed({4}), timed({2, 0.5, 1}), timed({2})}},
           {"<script>\"&\x1b", unfused, fused, {timed({16}), timed({1}), {}}}},
          {"<b>note"}};
}

}  // namespace

TEST_CASE("the summary has geometric means, and compares peers only on what they ran") {
  const Table summary = tables(example())[0];
  CHECK(summary.rows[0] == Line{"engine", "2 workloads", "the 1 that all ran", "ns per dispatch"});
  CHECK(summary.rows[1] == Line{"switch, unfused", "1.00", "1.00", "2.00"});
  CHECK(summary.rows[2] == Line{"switch, fused", "8.00 ±35%", "4.00 ±75%", "1.00"});
  CHECK(summary.rows[3] == Line{"ocamlrun", "-", "2.00", "-"});
}

TEST_CASE("branch misses are shown only where they were counted") {
  Results results = example();
  CHECK_THAT(terminal_report(results), !Contains("branch misses"));
  results.rows[0].cells[1].branch_misses = {3e6, 1e6, 9e6};
  const Table summary = tables(results)[0];
  CHECK(summary.rows[0].back() == "million branch misses");
  CHECK(summary.rows[2].back() == "3.00");
}

TEST_CASE("the report's Knuth-Bendix figures stand beside those that were measured") {
  Results results = example();
  CHECK_FALSE(knuth_bendix_table(results));
  results.rows[0].workload = "knuth_bendix";
  results.rows[0].image_bytes = 700;
  results.engines[1] = {"native", Mode::Translated};
  const Table table = knuth_bendix_table(results).value_or(Table{});
  REQUIRE(table.rows.size() == 3);
  CHECK(table.rows[1].back() == "0.7");
  CHECK(table.rows[2] == Line{"native", "9.7", "2.99", "31.7", "1000", "4.00", "1.5"});
}

TEST_CASE("the page escapes every name, and fetches nothing") {
  const std::string page = html_page(example());
  CHECK_THAT(page, Contains("&#60;script&#62;&#34;&#38;?") && Contains("&#60;b&#62;note") &&
                       Contains("-DX=&#39;&#60;&#39;"));
  for (const char* text : {"<script", "<1>", "http", "src=", "href=", "url(", "nan"}) {
    CHECK_THAT(page, !Contains(text));
  }
  CHECK_THAT(svg_headline(example()), Contains("Chip &#60;1&#62;") && Contains("12 &#38; up"));
  CHECK_THAT(terminal_report(example()), Contains("<script>\"&?") && !Contains("\x1b"));
}

TEST_CASE("a bar ends at the median, and its whisker spans the runs") {
  CHECK_THAT(html_page(example()), Contains("width:50.00%;background:#3f7fdc'></div>"
                                            "<div class=range style='left:25.00%;width:75.00%'>"));
  CHECK_THAT(svg_headline(example()), Contains("width='250.0'") && Contains("H640.0"));
}

TEST_CASE("saved results draw the same page, and ragged ones are refused") {
  Results results = example();
  CHECK(html_page(from_json_text(to_json_text(results))) == html_page(results));
  results.rows[0].cells.pop_back();
  CHECK_THROWS_WITH(from_json_text(to_json_text(results)), Contains("do not match"));
}

TEST_CASE("second runs come first, and the budget is kept") {
  CHECK(share_repetitions({1, 10}, 0.5) == std::vector{1, 1});
  CHECK(share_repetitions({1, 10}, 11) == std::vector{2, 2});
  CHECK(share_repetitions({1, 10}, 14) == std::vector{5, 2});
  CHECK(share_repetitions({0, 10}, 1000) == std::vector{kMostRepetitions, kMostRepetitions});
}

TEST_CASE("indirect jumps are counted in one strategy's namespace") {
  const std::string listing =
      "01 <_ZN4zinc6engine13call_dispatch3runEv>:\n"
      " 2:\tcall   *%rax\n 3:\tjmp    9 <x>\n 4:\tblr\tx1\n"
      "05 <_ZN4zinc6engine17tailcall_dispatch3runEv>:\n"
      " 6:\tjmp    *(%rdi)\n 7:\tnotrack jmp *%rax\n 8:\tbr\tx2\n"
      "09 <main>:\n a:\tjmp    *%rax\n";
  const Jumps call = count_jumps(listing, "call"), tailcall = count_jumps(listing, "tailcall");
  CHECK(std::pair(call.jumps, call.calls) == std::pair(0, 2));
  CHECK(std::pair(tailcall.jumps, tailcall.calls) == std::pair(3, 0));
}

// Page faults stand in for branch misses, which few virtual machines count.
TEST_CASE("a counter sees the events of children alone") {
  CHECK_FALSE(ChildCounter(PERF_TYPE_SOFTWARE, 9999).count());
  const ChildCounter faults(PERF_TYPE_SOFTWARE, PERF_COUNT_SW_PAGE_FAULTS);
  if (!faults.count()) {
    WARN("this kernel offers no counters at all");
    return;
  }
  const std::string touched(1 << 20, 'x');
  CHECK(faults.count() == 0);
  run_child({"true"});
  CHECK(faults.count() > 0);
}

}  // namespace laboratory_test
