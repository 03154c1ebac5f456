// The workload `fock` against the statistics of calls that were recorded in libint's Engine.
#include "support/fock.hpp"
#include "support/catch.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <fstream>

using namespace support;

namespace {

struct statistics {
  std::array<double, 6> percent_at_order; // the last is for all higher orders
  double median_x, percent_above_48, mean_count;
};

void check_resembles(const basis_set& basis, const statistics& recorded) {
  recording calls = fock_build(basis);
  INFO(calls.name);
  const auto size = static_cast<double>(calls.x.size());
  std::array<double, 6> percent{};
  for (const auto [n, count] : calls.quartets) {
    percent.at(static_cast<std::size_t>(std::min(n, 5))) += 100 * count / size;
  }
  for (std::size_t n = 0; n < percent.size(); ++n) {
    CHECK(std::abs(percent[n] - recorded.percent_at_order[n]) < 8);
  }
  std::sort(calls.x.begin(), calls.x.end());
  const auto above = calls.x.end() - std::upper_bound(calls.x.begin(), calls.x.end(), 48);
  CHECK(std::abs(100 * static_cast<double>(above) / size - recorded.percent_above_48) < 8);
  CHECK(std::abs(std::log(calls.x[calls.x.size() / 2] / recorded.median_x)) < 0.4);
  CHECK(std::abs(std::log(size / static_cast<double>(calls.quartets.size()) /
                          recorded.mean_count)) < 0.4);
}

recording read_text(const char* text) {
  const char* const path = "recording_test.txt";
  std::ofstream(path) << text;
  return read_recording(path);
}

} // namespace

TEST_CASE("The Fock workload resembles recorded calls", "[oracle]") {
  const std::vector<basis_set> molecules = fock_molecules();
  check_resembles(molecules.front(), {{20, 37, 26, 14, 3, 1}, 29, 40, 30});
  check_resembles(molecules.back(), {{14, 25, 25, 18, 10, 8}, 199, 72, 3.8});
}

TEST_CASE("A recording is read, and a faulty one refused", "[oracle]") {
  const recording calls = read_text("2 0.5 117\n\n0 3e2");
  CHECK(calls.x == std::vector<double>{0.5, 117, 300});
  CHECK((calls.quartets.size() == 2 && calls.quartets[0].n == 2 && calls.quartets[0].count == 2));
  for (const char* text : {"", "2 0.5 x", "-1 3", "41 3", "2 -3"}) {
    CHECK_THROWS(read_text(text));
  }
  std::remove("recording_test.txt");
}
