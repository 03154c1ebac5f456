// What rys_batch reads and writes, for real and complex arguments. Buffers have their exact size.
#include "support/complex_rules.hpp"
#include "support/sweep.hpp"

#include <cfenv>
#include <set>

using namespace support;

namespace {

template <class T> struct rule_table {
  std::vector<T> roots, weights;
  boys::status status;
};

template <class T, class Functions>
rule_table<T> rules_of(const Functions& f, int n, const std::vector<T>& z, std::size_t stride,
                       std::size_t step) {
  const std::size_t size = static_cast<std::size_t>(n - 1) * stride + (z.size() - 1) * step + 1;
  rule_table<T> out{std::vector<T>(size, -7), std::vector<T>(size, -7), {}};
  out.status = f.batch(n, z.data(), z.size(), out.roots.data(), out.weights.data(), stride, step);
  return out;
}

template <class T> bool is_unknown(T z) { return std::isnan(std::real(z)); }
template <class T> bool same_or_nan(T a, T b) { return a == b || (is_unknown(a) && is_unknown(b)); }

// Each rule must be that of the argument alone, to the bit. The sweeps judge that one.
template <class T, class Functions> void check_layouts(const Functions& f) {
  dice draw(11);
  worst_case worst;
  for (std::size_t count = 1; count <= sample_size(200) + 20; count += 1 + count / 16) {
    const int n = 1 + draw.order(count % 4 == 0 ? 12 : 4);
    const auto rows = static_cast<std::size_t>(n);
    std::vector<T> z(count);
    for (T& one : z) {
      const complex any = any_rule_argument(draw, n);
      const complex usual(static_cast<double>(draw.uniform(0, 50)),
                          static_cast<double>(draw.log_uniform(1e-3L, 9)));
      const complex chosen = draw.index(8) == 0 ? std::nan("") : draw.index(4) == 0 ? any : usual;
      if constexpr (is_complex<T>) {
        one = chosen;
      } else {
        one = chosen.real();
      }
    }
    using layout = std::pair<std::size_t, std::size_t>;
    for (const auto& [stride, step] : {layout{count, 1},
                                       {count + 3, 1},
                                       {1, rows},
                                       {1, rows + 2},
                                       {2, 2 * rows + 1},
                                       {count, count + 1}}) {
      if (step == count + 1 && rows > count + 1) {
        continue;
      }
      std::feclearexcept(FE_ALL_EXCEPT);
      const rule_table<T> got = rules_of(f, n, z, stride, step);
      worst.expect(got.status == boys::status::ok && std::fetestexcept(FE_INVALID) == 0,
                   "the status, for the count, stride and step", n, 0, count, stride, step);
      for (std::size_t i = 0; i < count; ++i) {
        const rule_table<T> alone = rules_of(f, n, std::vector<T>{z[i]}, 1, 1);
        const bool has_rule = is_complex<T> ? !is_unknown(z[i]) : std::real(z[i]) >= 0;
        for (std::size_t k = 0; k < rows; ++k) {
          const T root = got.roots[k * stride + i * step];
          const T weight = got.weights[k * stride + i * step];
          worst.expect(same_or_nan(root, alone.roots[k]) && same_or_nan(weight, alone.weights[k]) &&
                           is_unknown(root) != has_rule && is_unknown(weight) != has_rule,
                       "a point, with the count, stride and step", n, k, z[i], count, stride, step);
        }
      }
      for (const std::vector<T>* out : {&got.roots, &got.weights}) {
        const auto gaps = static_cast<std::size_t>(std::count(out->begin(), out->end(), T(-7)));
        worst.expect(gaps == out->size() - rows * count, "the gaps, for the count, stride and step",
                     n, 0, count, stride, step);
      }
    }
  }
  worst.check(f.subject);
}

template <class T, class Functions> void check_refusals(const Functions& f, int most) {
  worst_case worst;
  for (std::size_t all = 0; all < 4 * 4 * 7 * 7; ++all) {
    const std::size_t rows = 1 + all % 4;
    const std::size_t count = 1 + all / 4 % 4;
    const std::size_t stride = all / 16 % 7;
    const std::size_t step = all / 112;
    std::set<std::size_t> places;
    for (std::size_t point = 0; point < rows * count; ++point) {
      places.insert(point % rows * stride + point / rows * step);
    }
    const int n = static_cast<int>(rows);
    const rule_table<T> got = rules_of(f, n, std::vector<T>(count, 1), stride, step);
    const bool refused = got.status == boys::status::bad_stride && got.roots[0] == T(-7);
    worst.expect(places.size() == rows * count ? got.status == boys::status::ok : refused,
                 "the status, for the count, stride and step", n, 0, count, stride, step);
  }
  worst.check(f.subject);
  CHECK(f.batch(3, nullptr, 0, nullptr, nullptr, 0, 0) == boys::status::ok);
  const std::array<T, 2> z = {1, 2};
  std::array<T, 6> out = {7, 7, 7, 7, 7, 7};
  CHECK(f.batch(0, z.data(), 2, out.data(), &out[3], 1, 2) == boys::status::bad_order);
  CHECK(out[0] == T(7));
  CHECK(f.batch(most + 1, z.data(), 2, out.data(), &out[3], 1, 2) == boys::status::bad_order);
  for (std::size_t k = 0; k < out.size(); ++k) {
    CHECK((k % 3 == 1 ? out[k] == T(7) : std::isnan(std::real(out[k]))));
  }
}

} // namespace

TEST_CASE("A batch of rules writes them and nothing else, in any layout and beside NaN",
          "[batch]") {
  for (const rys_functions& f : registered<rys_functions>()) {
    check_layouts<double>(f);
  }
  for (const complex_rys_functions& f : registered<complex_rys_functions>()) {
    check_layouts<complex>(f);
  }
}

TEST_CASE("A batch of rules refuses a bad n, and exactly the layouts that overlap", "[batch]") {
  for (const rys_functions& f : registered<rys_functions>()) {
    check_refusals<double>(f, boys::max_roots);
  }
  for (const complex_rys_functions& f : registered<complex_rys_functions>()) {
    check_refusals<complex>(f, boys::max_complex_roots);
  }
}
