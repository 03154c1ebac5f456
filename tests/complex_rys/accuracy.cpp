// The moments of the complex Rys rules.
#include "support/complex_rules.hpp"
#include "support/sweep.hpp"

using namespace support;

namespace {

struct complex_case {
  int n;
  complex z;
};

bool is_ordered(const complex_rule& rule, int n) {
  return std::is_sorted(rule.roots.begin(), rule.roots.begin() + n,
                        [](complex a, complex b) { return a.real() < b.real(); });
}

void sweep_complex_rules(const std::vector<complex_case>& cases, std::size_t spared = 0) {
  const auto& all = registered<complex_rys_functions>();
  std::vector<worst_case> worst(all.size());
  const auto promised = with_promised_phases(cases, [](complex_case c) { return c.z.imag(); });
  if (promised.empty() && !cases.empty()) {
    return;
  }
  for (const auto& [n, z] : promised) {
    const moment_judge judge(n, z);
    for (std::size_t i = 0; i < all.size(); ++i) {
      for (const auto& [shape, rule] : {std::pair{"rys_roots", single_rule(all[i], n, z)},
                                        std::pair{"rys_batch", batched_rule(all[i], n, z)}}) {
        worst[i].add(judge.error(rule, all[i].scaled, spared), complex_rule_bound(n), shape, n, 0,
                     z);
        worst[i].expect(is_ordered(rule, n), "the order of the roots", n, 0, z);
      }
    }
  }
  for (std::size_t i = 0; i < all.size(); ++i) {
    worst[i].check(name_of(all[i]));
  }
}

struct known_point {
  singularity kind;
  int n;
  complex z;
};
const known_point known_points[] = {
    {singularity::no_rule, 1, {-1.433659316761953, 5.457052636324901}},
    {singularity::no_rule, 2, {3.3748690059024793, 7.976993115797905}},
    {singularity::no_rule, 3, {7.6430780397959195, 9.546997091917937}},
    {singularity::no_rule, 6, {19.911901518368037, 12.589684777632703}},
    {singularity::roots_meet, 2, {5.106206618716232, 8.214028633330557}},
    {singularity::roots_meet, 3, {9.295707885793632, 9.142725849928354}},
    {singularity::roots_meet, 6, {21.714579293163734, 12.206125812475824}}};

} // namespace

TEST_CASE("The complex oracle agrees with the real one, and finds known singular points",
          "[oracle]") {
  const std::vector<exact_complex_point> rule = oracle_complex_rule(2, 1.5L);
  CHECK(std::abs(rule[1].root - 0.67015466900562641L) < 1e-16L);
  CHECK(std::abs(rule[1].weight * std::exp(-1.5L) - 0.15247364058029169L) < 1e-16L);
  for (const auto& [kind, n, z] :
       thinned(std::vector(std::begin(known_points), std::end(known_points)))) {
    CAPTURE(n, z);
    const auto measure = [which = kind, count = n](wide_complex at) {
      std::vector<wide_complex> roots;
      for (const exact_complex_point& point : oracle_complex_rule(count, at)) {
        roots.push_back(point.root);
      }
      return vanishing_at(which, roots);
    };
    CHECK(std::abs(secant_zero(measure, z + 0.001, 1e-12L).value_or(0) - wide_complex(z)) < 1e-13L);
  }
}

TEST_CASE("Complex rules of every size are within the bounds", "[complex_rys]") {
  dice draw(24);
  std::vector<complex_case> cases;
  for (std::size_t i = 0; i < sample_size(1500); ++i) {
    const int n = i % 5 == 4 ? 6 + draw.order(7) : 1 + draw.order(4);
    cases.push_back({n, any_rule_argument(draw, n)});
  }
  sweep_complex_rules(cases);
}

TEST_CASE("Beside a singular point, that rule and the longer ones are within the bounds",
          "[complex_rys]") {
  dice draw(6);
  std::vector<complex_case> cases;
  for (const known_point& point : known_points) {
    for (const int more : {0, 1, 2, 7}) {
      cases.push_back({point.n + more, point.z});
      for (std::size_t i = 0; i < sample_size(more == 7 ? 3 : 20); ++i) {
        cases.push_back({point.n + more, beside_point(draw, point.z)});
      }
    }
  }
  sweep_complex_rules(cases);
}

TEST_CASE("The hardest complex rules that the hunt has found are within the bounds",
          "[complex_rys]") {
  sweep_complex_rules({{11, {55.917199514320302, 62.021934753938204}}, // a weight would underflow
                       {9, {1.0975373240561137, 62.404372084737837}},  // two of many roots meet
                       {3, {0.91212133788192629, 32.447978675783283}},
                       {13, {19.300378902123089, 18.132989584899839}}, // the paths would cancel
                       {13, {99.892665106208312, -27.119369327472022}},
                       {4, {3.9760054319857345, 245042609.03396928}}, // a tight cluster at 1
                       {11, {208.49759609213649, 328456123.90773952}}});
}

TEST_CASE("Where two roots are about to meet, the rule is within the bounds", "[complex_rys]") {
  const complex_case found[] = {
      {4, {6.2892446441989867, 27.635218663706357}}, {4, {-4.2137158151093717, 22.29786842084031}},
      {5, {1.4473884440539375, 95.107980032415497}}, {5, {-14.180306931124001, 126.52370675441021}},
      {9, {24.151483989496299, 20.38996422429528}},  {12, {5.2677270853989357, 51.006932951424687}},
      {12, {13.682320248619979, 1537.0599032015489}}};
  dice draw(31);
  std::vector<complex_case> cases(std::begin(found), std::end(found));
  for (const auto& [n, z] : found) {
    for (std::size_t i = 0; i < sample_size(6); ++i) {
      cases.push_back({n, beside_point(draw, z)});
    }
  }
  sweep_complex_rules(cases);
}

TEST_CASE("Finishing and dividing out the zeros costs no digits", "[complex_rys]") {
  // In the first a zero has left its pivot. In the second two lie closer than their rounding.
  for (const auto& [n, z] :
       {complex_case{11, 49.40920554400207}, {12, {5.9857149532115628, 71.078306770978003}}}) {
    const moment_judge judge(n, z);
    for (const complex_rys_functions& f : registered<complex_rys_functions>()) {
      CAPTURE(name_of(f), n);
      CHECK(judge.error(single_rule(f, n, z), f.scaled) <= thirteen_digits / 2);
    }
  }
}

TEST_CASE("A weight does not underflow before it is scaled", "[complex_rys]") {
  const complex z(418.24003095261412, 278568406.44525993);
  sweep_complex_rules({{13, z}, {13, {282.7985867391468, 874763.11531472788}}});
  for (const complex_rys_functions& f : registered<complex_rys_functions>()) {
    const double weight = std::abs(single_rule(f, 13, z).weights[12]);
    CAPTURE(name_of(f), weight);
    CHECK((f.scaled ? weight > 1e-142 && weight < 1e-141 : weight > 1e-302));
  }
}

TEST_CASE("Far out, complex rules are within the bounds", "[complex_rys]") {
  dice draw(9);
  std::vector<complex_case> within;
  std::vector<complex_case> beyond = {{4, {123.83324653827933, 9464327075.8854523}}};
  for (std::size_t i = 0; i < sample_size(300); ++i) {
    const int n = 1 + draw.order(i % 4 == 0 ? 12 : 4);
    const auto at = [&](long double radius) {
      return complex(i % 3 == 0
                         ? std::polar(radius, draw.uniform(-pi, pi))
                         : wide_complex(draw.uniform(-2 * n, 2 * n) * std::log(radius), radius));
    };
    within.push_back({n, at(draw.log_uniform(2e4L, 1e9L))});
    beyond.push_back({n, at(draw.log_uniform(2e9L, i % 2 == 0 ? 1e20L : 1e300L))});
  }
  sweep_complex_rules(within);
  sweep_complex_rules(beyond, 2);
}

TEST_CASE("Where the weights overflow, the roots are still right", "[complex_rys]") {
  for (const auto& [n, z] : {complex_case{1, -800}, {3, {-900, 40}}, {13, {-5000, -3000}}}) {
    const std::vector<exact_complex_point> want = oracle_complex_rule(n, z);
    for (const complex_rys_functions& f : registered<complex_rys_functions>()) {
      worst_case worst;
      for (const complex_rule& got : {single_rule(f, n, z), batched_rule(f, n, z)}) {
        for (std::size_t k = 0; k < want.size(); ++k) {
          const auto distance =
              static_cast<double>(std::abs(wide_complex(got.roots[k]) - want[k].root));
          worst.add(distance, 1e-14, "a root", n, k, z);
          worst.expect(f.scaled || fast_math || std::isinf(got.weights[k].real()), "a weight", n, k,
                       z);
        }
      }
      worst.check(name_of(f));
    }
  }
}
