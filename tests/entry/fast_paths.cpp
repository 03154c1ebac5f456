// The share of a fixed workload that falls back to a slower way. A broken fast path still gives
// right results, so only this shows it. Each limit is a little above the share that was counted.
#include "support/dice.hpp"
#include "support/fallbacks.hpp"
#include "support/sweep.hpp"
#include "support/workloads.hpp"

using namespace support;

namespace {

constexpr std::size_t usual_count = 2048;

template <class Work> double share_of(const char* fallback, Work work) {
  counted_fallback = fallback;
  fallback_calls = 0;
  work();
  counted_fallback = nullptr;
  return static_cast<double>(fallback_calls) / usual_count;
}

// `call` takes the index of an argument.
template <class Call> double share_of_each(const char* fallback, Call call) {
  return share_of(fallback, [&call] {
    for (std::size_t i = 0; i < usual_count; ++i) {
      call(i);
    }
  });
}

// Benzene's quartets, with omega = 0.4 and zeta = 1.
struct usual_calls {
  std::vector<double> x, s, u;
  std::vector<std::complex<double>> weak = london(0.001), strong = london(1);

  usual_calls() {
    for (const quartet& q : benzene(0)) {
      x.push_back(q.z.real());
      s.push_back(0.16 / (0.16 + q.rho));
      u.push_back(1 / (4 * q.rho));
    }
  }
};
const usual_calls& usual() {
  static const usual_calls all;
  return all;
}

} // namespace

TEST_CASE("Usual real arguments keep to the fast ways", "[fast_paths]") {
  const std::vector<double>& x = usual().x;
  std::vector<double> out(129 * usual_count);
  for (const functions<double>& f : subjects<double>()) {
    for (const int n : {0, 1, 2, 3, 4, 8, 12, 41}) {
      CAPTURE(name_of(f), n);
      const double huge = f.scaled ? 0.07 : 0; // The scaled function's rows end at 600.
      const auto one = [&](std::size_t i) { f.F_all(n, x[i], out.data()); };
      const auto batch = [&] { f.F_batch(n, x.data(), usual_count, out.data(), usual_count); };
      CHECK(share_of_each("real: rare", one) <= huge);
      CHECK((n > 3 || share_of_each("real: later rows", one) <= huge));
      CHECK(share_of("batch: alone", batch) <= 2 * huge);
    }
    const std::vector<double> far(usual_count, 500);
    for (int n = 0; n <= 8 && !f.scaled; ++n) {
      CAPTURE(name_of(f), n);
      CHECK(share_of("batch: table",
                     [&] { f.F_batch(n, far.data(), usual_count, out.data(), usual_count); }) == 0);
    }
    // The count itself works.
    CHECK(share_of_each("real: rare", [&](std::size_t) { f.F_all(2, -5, out.data()); }) == 1);
  }
}

TEST_CASE("Usual complex arguments keep to the fast ways", "[fast_paths]") {
  std::vector<std::complex<double>> out(13 * usual_count);
  for (const functions<std::complex<double>>& f : subjects<std::complex<double>>()) {
    for (int n = 0; n <= 12 && !f.scaled; n += 3) {
      CAPTURE(name_of(f), n);
      const std::complex<double>* z = usual().strong.data();
      const auto one = [&](std::size_t i) { f.F_all(n, z[i], out.data()); };
      const auto batch = [&] { f.F_batch(n, z, usual_count, out.data(), usual_count); };
      CHECK(share_of_each("complex: any precision", one) == 0);
      CHECK(share_of("batch: alone", batch) == 0);
      z = usual().weak.data();
      CHECK(share_of_each("complex: kernels", one) == 0);
      CHECK((n > 3 || share_of("complex: kernels", batch) <= 0.01)); // A vector counts once.
    }
  }
}

TEST_CASE("Usual screened arguments keep to the fast ways", "[fast_paths]") {
  const std::vector<double>& x = usual().x;
  std::vector<double> out(9 * usual_count);
  for (const screened_functions<double>& f : registered<screened_functions<double>>()) {
    const bool is_tenno = f.kind == screening::yukawa || f.kind == screening::slater;
    const std::vector<double>& p = is_tenno ? usual().u : usual().s;
    for (const int n : {0, 3, 7}) {
      CAPTURE(name_of(f), n);
      const auto one = [&](std::size_t i) { f.F_all(n, x[i], p[i], out.data()); };
      CHECK(share_of_each(is_tenno ? "Yukawa: last row" : "attenuated: any arguments", one) == 0);
      CHECK(share_of_each("attenuated: no table", one) <= (n <= 3 ? 0.03 : 0.5));
      CHECK((n > 3 || share_of_each("attenuated: through memory", one) <= 0.01));
      // Without vectors, a batch is a loop.
      CHECK((std::strstr(f.subject, "portable") != nullptr ||
             share_of("batch: alone", [&] {
               f.F_batch(n, x.data(), p.data(), usual_count, out.data(), usual_count);
             }) <= (is_tenno ? 0.16 : 0.03)));
    }
  }
}

TEST_CASE("Usual truncated arguments keep to the fast ways", "[fast_paths]") {
  // As in a crystal: most pairs of charges lie a little beyond the cut.
  dice draw(6);
  std::vector<double> x;
  std::vector<double> r;
  while (x.size() < usual_count) {
    r.push_back(static_cast<double>(draw.log_uniform(1.3L, 9)));
    x.push_back(std::pow(std::max(1.0, r.back() + static_cast<double>(draw.uniform(-2, 5))), 2));
  }
  std::vector<double> out(13 * usual_count);
  for (const truncated_functions<double>& f : registered<truncated_functions<double>>()) {
    for (const auto& [order, later] :
         {std::pair{0, 0.0}, {3, 0.015}, {4, 0.09}, {7, 0.2}, {12, 1}}) {
      const int n = order;
      CAPTURE(name_of(f), n);
      const auto one = [&](std::size_t i) { f.F_all(n, x[i], r[i], out.data()); };
      CHECK(share_of_each("truncated: later rows", one) <= later);
      CHECK(share_of_each("truncated: double words", one) <= (n <= 4 ? 0.001 : 0.005));
      CHECK((std::strstr(f.subject, "portable") != nullptr ||
             share_of("batch: alone", [&] {
               f.F_batch(n, x.data(), r.data(), usual_count, out.data(), usual_count);
             }) <= std::min(later, 0.2)));
    }
  }
}

TEST_CASE("Usual rules come from their tables or their moments", "[fast_paths]") {
  const usual_calls& at = usual();
  std::vector<double> r(2 * boys::max_roots);
  double* const w = &r[boys::max_roots];
  for (const rys_functions& f : registered<rys_functions>()) {
    for (int n = 1; n <= 13; ++n) {
      CAPTURE(f.subject, n);
      const auto plain = [&](std::size_t i) { f.plain(n, at.x[i], r.data(), w); };
      const auto short_range = [&](std::size_t i) {
        f.of_range[1](n, at.x[i], at.s[i], r.data(), w);
      };
      CHECK(share_of_each(n <= 9 ? "rules: samples" : "rules: bisection", plain) == 0);
      CHECK(share_of_each(n == 1 ? "rules: samples" : "rules: bisection", short_range) <=
            (n == 1 ? 0.01 : 0));
    }
  }
  for (const tenno_rys_functions& f : registered<tenno_rys_functions>()) {
    for (int n = 1; n <= 7; ++n) {
      for (const auto rule : f.rule) {
        for (const double zeta : {1.0, 3.0}) { // The second drives many roots towards 1.
          CAPTURE(f.subject, n, zeta);
          CHECK(share_of_each("rules: samples", [&](std::size_t i) {
                  rule(n, at.x[i], zeta * zeta * at.u[i], r.data(), w);
                }) <= 0.001);
        }
      }
    }
  }
  std::vector<std::complex<double>> points(14 * usual_count);
  for (const complex_rys_functions& f : registered<complex_rys_functions>()) {
    for (int n = 1; n <= 7 && !f.scaled; ++n) {
      CAPTURE(f.subject, n);
      const auto batch = [&] {
        f.batch(n, at.strong.data(), usual_count, points.data(), &points[7 * usual_count],
                usual_count, 1);
      };
      CHECK(share_of_each("rules: moments", [&](std::size_t i) {
              f.single(n, at.weak[i], points.data(), &points[7]);
            }) <= 0.01);
      CHECK(share_of_each("rules: samples", [&](std::size_t i) {
              f.single(n, at.strong[i], points.data(), &points[7]);
            }) <= 0.015);
      CHECK(share_of("batch: alone", batch) <= 0.015);
    }
  }
}

TEST_CASE("A narrow peak's rule comes from its moments, though they are nearly all rounding",
          "[fast_paths]") {
  const std::vector<double>& u = usual().u;
  double r[7];
  double w[7];
  for (const tenno_rys_functions& f : registered<tenno_rys_functions>()) {
    for (const auto rule : f.rule) {
      CAPTURE(f.subject);
      CHECK(share_of_each("rules: samples", [&](std::size_t i) {
              const double reach = 115 + 25 * static_cast<double>(i) / usual_count; // sqrt(u x)
              rule(7, reach * reach / u[i], u[i], r, w);
            }) <= 0.02);
    }
  }
}
