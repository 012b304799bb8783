// The dispatch laboratory's arithmetic and formats, on figures that are made up.
#include <catch2/catch.hpp>

#include "bench/dispatch/counter.hpp"
#include "bench/dispatch/probes.hpp"
#include "bench/dispatch/profiles.hpp"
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
  CHECK(knuth_bendix_table(results).rows.empty());
  results.rows[0].workload = "knuth_bendix";
  results.rows[0].image_bytes = 700;
  results.engines[1] = {"native", Mode::Translated};
  const Table table = knuth_bendix_table(results);
  REQUIRE(table.rows.size() == 3);
  CHECK(table.rows[1].back() == "0.7");
  CHECK(table.rows[2] == Line{"native", "9.7", "2.99", "31.7", "1000", "4.00", "1.5"});
}

TEST_CASE("simulated mispredictions are summed, and called simulated in every format") {
  Results results = example();
  CHECK_THAT(terminal_report(results) + html_page(results), !Contains("imulated"));
  results.rows[0].unfused.simulated_misses = {{"call", 4e9, 1, 1}, {"switch", 4e9, 3e9, 1e8}};
  results.rows[1].unfused.simulated_misses = {{"switch", 4e9, 1e9, 3e8}};
  const Table table = simulation_table(results);
  REQUIRE(table.rows.size() == 2);
  CHECK(table.rows[1] == Line{"switch", "4000.0 (50.0)", "400.0 (5.0)", "-", "-"});
  CHECK_THAT(table.caption, Contains("Simulated, not measured"));
  CHECK_THAT(terminal_report(results), Contains("simulated history, unfused"));
  CHECK_THAT(html_page(results), Contains("Simulated history") && Contains(">400.0 M<"));
  CHECK_THAT(to_json_text(results), Contains("simulated_misses"));
  CHECK(html_page(from_json_text(to_json_text(results))) == html_page(results));
}

TEST_CASE("the top instructions have their mean times, and the collector's apart") {
  Results results = example();
  results.rows[0].workload = "knuth_bendix";
  CHECK(instruction_table(results, Mode::Unfused).rows.empty());
  const std::string heading = " samples of the running instruction\n\n own ms collector ms\n";
  set_mean_times(
      results.rows[0].unfused,
      {"noise 30" + heading + "70 0  Move(S) Call\n40 20  Box\n", "20" + heading + "50 20  Box\n"});
  const Table table = instruction_table(results, Mode::Unfused);
  REQUIRE(table.rows.size() == 16);
  CHECK(table.rows[1] == Line{"Access0", "1449", "Letrec1", "5.0 + GC 2.1", "Move(S)", "2000.0",
                              "Box", "45.0 + GC 20.0"});
  CHECK(table.rows[2] == Line{"Push", "1427", "Push", "3.7", "", "", "Move(S) Call", "35.0"});
  CHECK_THAT(table.caption, Contains("50 samples") && Contains("100 ms") && Contains("20.0%"));
}

TEST_CASE("the schemes stand beside the thesis's, by language, and are published together") {
  Results results = example();
  CHECK(thesis_table(results).rows.empty());
  results.engines[0] = {"switch", Mode::ViaC};
  results.engines[1] = {"pushy", Mode::ViaC};
  results.rows[1] = {"rules", {}, {}, {timed({2}), timed({5}), {}}, 0, true};
  const Table table = thesis_table(results);
  REQUIRE(table.rows.size() == 5);
  CHECK(table.rows[2] == Line{"plain", "1.28", "1.13 to 1.59", "-", "-"});
  CHECK(table.rows[3] == Line{"pushy", "2.16", "1.30 to 3.40", "2.50", "0.25 ±75%"});

  const std::string other = "<!-- figures: strategies -->\nkept\n<!-- end -->\n";
  const std::string opening = "<!-- figures: schemes -->\n";
  const std::string page = with_figures(opening + "stale\n<!-- end -->\n" + other, results);
  CHECK_THAT(page, Contains("| C: pushy |") && Contains("| 2.50 |") && Contains(other));
  CHECK_THAT(page, !Contains("stale"));
  CHECK(with_figures(page, results) == page);
  CHECK_THROWS_WITH(with_figures(other, results), Contains("lost the markers"));
  CHECK_THROWS_WITH(with_figures(opening + other, results), Contains("lost the markers"));
  CHECK_THROWS_WITH(with_figures(other, example()), Contains("lacks figures"));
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
