// Results as HTML and as SVG. The page's bars are boxes, so that they follow the window's width.
#include <set>
#include <sstream>

#include "bench/dispatch/render.hpp"

namespace bench {
namespace {

constexpr const char* kStyle = R"(
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1c2330; --soft: #5b6577;
  --line: #e1e5ec }
@media (prefers-color-scheme: dark) {
  :root { --page: #12161d; --card: #1b212b; --ink: #e8ecf3; --soft: #9ba6b8; --line: #2e3745 } }
* { box-sizing: border-box }
body { margin: 0 auto; max-width: 72rem; padding: 2.5rem clamp(.8rem, 3vw, 2rem);
  background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif;
  font-variant-numeric: tabular-nums; overflow-wrap: anywhere }
h1 { margin: 0 0 1rem; font-size: clamp(1.5rem, 4vw, 2.2rem); letter-spacing: -.02em }
h2 { margin: 2.5rem 0 .2rem; font-size: 1.25rem }
h3 { margin: 0 0 .4rem; font-size: .95rem }
p { margin: 0 0 .8rem; max-width: 52rem; color: var(--soft) }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .15rem 1rem; font-size: .87rem }
dt { color: var(--soft) } dd { margin: 0 } dd span { display: inline-block }
.note { padding-left: .7rem; border-left: 3px solid #e0953a; font-size: .87rem }
.cards { display: grid; gap: 1rem;
  grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr)) }
.cards.wide { grid-template-columns: repeat(auto-fit, minmax(min(30rem, 100%), 1fr)) }
.card { min-width: 0; padding: 1rem; background: var(--card); border: 1px solid var(--line);
  border-radius: 10px }
.across { grid-column: 1 / -1 }
.card p { font-size: .82rem }
.chart { display: grid; grid-template-columns: fit-content(50%) 1fr max-content; gap: 0 .6rem;
  align-items: center; font-size: .8rem; line-height: 1.25 }
.chart > .first { margin-top: .4rem } .chart > b { font-weight: 400; text-align: right }
.track { position: relative; height: .8rem } .track > * { position: absolute }
.lead .chart { font-size: .95rem; line-height: 1.4 } .lead .track { height: 1.15rem }
.track::after { content: ""; position: absolute; left: var(--one); top: -.15rem; bottom: -.15rem;
  width: var(--mark, 0); background: var(--ink); opacity: .3 }
.bar { height: 100%; border-radius: 0 3px 3px 0 }
.range { top: 25%; height: 50%; border: solid var(--ink); border-width: 0 1px;
  background: linear-gradient(var(--ink), var(--ink)) center / 100% 1px no-repeat }
.key { display: flex; flex-wrap: wrap; gap: .2rem 1.2rem; font-size: .85rem }
.key i { display: inline-block; width: .75em; height: .75em; margin-right: .4em }
.scroll { overflow-x: auto }
table { width: 100%; border-collapse: collapse; font-size: .8rem; white-space: nowrap }
th, td { padding: .2rem .45rem; text-align: right; border-bottom: 1px solid var(--line) }
th { color: var(--soft) } tr:last-child td { border: 0 }
tr > :first-child { position: sticky; left: 0; padding-left: 0; text-align: left;
  background: var(--card) }
)";

struct Look {
  const char* name;
  const char* colour;
};

Look look(Mode mode) {
  switch (mode) {
    case Mode::Unfused:
      return {"unfused", "#a9c3e8"};
    case Mode::Fused:
      return {"fused", "#3f7fdc"};
    case Mode::ViaC:
      return {"through C", "#9468cf"};
    case Mode::Translated:
      return {"machine code", "#2fa584"};
    default:
      return {"OCaml", "#e0953a"};
  }
}

std::string escaped(const std::string& text) {
  std::string result;
  for (const unsigned char c : text) {
    if (c < ' ') {
      result += '?';
    } else if (std::string_view("<>&\"'").find(c) != std::string_view::npos) {
      result += "&#" + std::to_string(c) + ";";
    } else {
      result += c;
    }
  }
  return result;
}

std::string element(const std::string& tag, const std::string& text) {
  return "<" + tag + ">" + escaped(text) + "</" + tag + ">";
}

double extent(const Chart& chart) {
  double most = 1;
  for (const Bar& bar : chart.bars) most = std::max(most, bar.value.high);
  return most;
}

std::set<Mode> modes(const Chart& chart) {
  std::set<Mode> found;
  for (const Bar& bar : chart.bars) found.insert(bar.mode);
  return found;
}

std::string figure(const Chart& chart, const Bar& bar) {
  return fixed(bar.value.middle, chart.unit == "×" ? 2 : 1) + chart.unit;
}

void put_chart(std::ostream& out, const Chart& chart) {
  const auto share = [most = extent(chart)](double x) { return fixed(100 * x / most, 2) + "%"; };
  out << "<div class=card>" << (chart.title.empty() ? "" : element("h3", chart.title))
      << "<div class=chart"
      << (chart.unit != "×" ? "" : " style='--one:" + share(1) + ";--mark:1px'") << ">\n";
  for (const Bar& bar : chart.bars) {
    const auto [low, middle, high] = bar.value;
    const char* place = bar.label.empty() ? "" : "first";
    out << "<span class='" << place << "'>" << escaped(bar.label) << "</span><div class='track "
        << place << "' title='" << look(bar.mode).name
        << "'><div class=bar style='width:" << share(middle)
        << ";background:" << look(bar.mode).colour << "'></div>";
    if (high > low) {
      out << "<div class=range style='left:" << share(low) << ";width:" << share(high - low)
          << "'></div>";
    }
    out << "</div><b class='" << place << "'>" << figure(chart, bar) << "</b>\n";
  }
  out << "</div></div>\n";
}

void put_section(std::ostream& out, const Section& section, const char* style) {
  out << element("h2", section.title) << element("p", section.caption);
  if (const std::set<Mode> shown = modes(section.charts[0]); shown.size() > 1) {
    out << "<p class=key>";
    for (const Mode mode : shown) {
      out << "<span><i style='background:" << look(mode).colour << "'></i>" << look(mode).name
          << "</span>";
    }
    out << "</p>";
  }
  out << "<div class='cards " << style << "'>\n";
  for (const Chart& chart : section.charts) put_chart(out, chart);
  out << "</div>\n";
}

void put_table(std::ostream& out, const Table& table) {
  out << (table.wide ? "<div class='card across'>" : "<div class=card>")
      << element("h3", table.title) << element("p", table.caption) << "<div class=scroll><table>\n";
  for (const auto& row : table.rows) {
    out << "<tr>";
    for (const std::string& entry : row)
      out << element(&row == &table.rows[0] ? "th" : "td", entry);
    out << "</tr>\n";
  }
  out << "</table></div></div>\n";
}

void put_text(std::ostream& out, double x, int y, const char* attributes, const std::string& text) {
  out << "<text x='" << fixed(x, 1) << "' y='" << y << "' " << attributes << ">" << escaped(text)
      << "</text>\n";
}

void put_box(std::ostream& out, int x, int y, double width, int height, Mode mode) {
  out << "<rect x='" << x << "' y='" << y << "' width='" << fixed(width, 1) << "' height='"
      << height << "' rx='2' fill='" << look(mode).colour << "'/>\n";
}

}  // namespace

std::string html_page(const Results& results) {
  const std::string title =
      results.compares_schemes() ? "ZINC: tail calls through C" : "ZINC: the cost of dispatch";
  std::ostringstream out;
  out << "<!doctype html>\n<html lang=en><meta charset=utf-8>"
         "<meta name=viewport content='width=device-width,initial-scale=1'>"
      << element("title", title) << "<style>" << kStyle << "</style>\n"
      << element("h1", title) << "<dl>";
  for (const auto& [label, fact] : setting(results)) {
    out << element("dt", label) << "<dd>";
    // A line must not break at the dash of a flag.
    std::istringstream words(fact);
    for (std::string word; words >> word;) out << element("span", word) << ' ';
    out << "</dd>";
  }
  out << "</dl>\n";
  for (const std::string& note : results.notes)
    out << "<p class=note>" << escaped(note) << "</p>\n";
  if (const Section lead = headline(results); !lead.charts[0].bars.empty()) {
    put_section(out, lead, "lead");
  }
  for (const Section& section : details(results)) put_section(out, section, "");
  out << "<h2>The figures</h2><p>Every run's output was checked.</p><div class='cards wide'>\n";
  for (const Table& table : tables(results)) put_table(out, table);
  out << "</div></html>\n";
  return out.str();
}

std::string svg_headline(const Results& results) {
  constexpr int kWidth = 720, kMargin = 20, kLeft = 140, kRoom = 500, kBar = 15;
  constexpr const char* kSoft = "font-size='12' fill='#5b6577'";
  const Section section = headline(results);
  const Chart& chart = section.charts[0];
  const auto length = [most = extent(chart)](double value) { return kRoom * value / most; };
  std::ostringstream out;
  put_text(out, kMargin, 32, "font-size='17' font-weight='bold'", section.title);
  put_text(out, kMargin, 52, kSoft, section.caption);
  int x = kLeft;
  for (const Mode mode : modes(chart)) {
    put_box(out, x, 68, 10, 10, mode);
    put_text(out, x + 15, 77, kSoft, look(mode).name);
    x += 115;
  }
  int y = 84;
  for (const Bar& bar : chart.bars) {
    if (!bar.label.empty()) {
      y += 8;
      put_text(out, kLeft - 10, y + 12, "text-anchor='end'", bar.label);
    }
    put_box(out, kLeft, y, length(bar.value.middle), kBar, bar.mode);
    const double low = kLeft + length(bar.value.low), high = kLeft + length(bar.value.high);
    if (high > low) {
      out << "<path stroke='#1c2330' d='M" << fixed(low, 1) << " " << y + 4 << "v7m0-3.5H"
          << fixed(high, 1) << "m0-3.5v7'/>\n";
    }
    put_text(out, high + 6, y + 12, "font-size='12'", figure(chart, bar));
    y += kBar + 2;
  }
  y += 8;
  put_text(out, kMargin, y += 16, kSoft, results.processor);
  for (const Build& build : results.builds) put_text(out, kMargin, y += 16, kSoft, build.compiler);
  return "<svg xmlns='http://www.w3.org/2000/svg' width='" + std::to_string(kWidth) +
         "' viewBox='0 0 " + std::to_string(kWidth) + " " + std::to_string(y + 16) +
         "' font-family='system-ui, sans-serif' font-size='13' fill='#1c2330'>\n" +
         element("title", section.title) +
         "\n<rect width='100%' height='100%' rx='10' fill='#fff'/>\n" + out.str() + "</svg>\n";
}

}  // namespace bench
