// The public header as a user compiles it: no flags, and the instruction set chosen at run time.
#include "support/sweep.hpp"

#include <boys/boys.hpp>
#include <boys/rys.hpp>

using namespace support;
using complex = std::complex<double>;

namespace {

template <int N, class T> void check_known_order(T z) {
  for (const bool scaled : {false, true}) {
    const auto by_value = scaled ? boys::scaled::F_all<N>(z) : boys::F_all<N>(z);
    std::vector<T> by_pointer(N + 1);
    scaled ? boys::scaled::F_all<N>(z, by_pointer.data()) : boys::F_all<N>(z, by_pointer.data());
    const std::vector<exact> want = oracle(N, wide_complex(z), scaled);
    worst_case worst;
    for (std::size_t m = 0; m <= N; ++m) {
      worst.add(error(by_value[m], want[m]), bound(N, z, scaled), "by value", N, m, z);
      worst.add(error(by_pointer[m], want[m]), bound(N, z, scaled), "by pointer", N, m, z);
    }
    worst.check("F_all<N>");
  }
}

// In eps, so that a correctly rounded decimal is within 1.
double off(complex got, complex want) { return std::abs(got - want) / std::abs(want) / 0x1p-52; }

} // namespace

TEST_CASE("Types are deduced as documented", "[interface]") {
  STATIC_REQUIRE(std::is_same_v<decltype(boys::F(2, 3)), double>);
  STATIC_REQUIRE(std::is_same_v<decltype(boys::F(2, 3.0F)), float>);
  STATIC_REQUIRE(std::is_same_v<decltype(boys::scaled::F_all<2>(3)), std::array<double, 3>>);
  STATIC_REQUIRE(noexcept(boys::F(2, 3.0)));
  std::array<complex, 3> out;
  CHECK(boys::F_all(2, 0, out.data()) == boys::status::ok);
  CHECK(off(out[2], 0.2) <= 1);
  CHECK(boys::F(2, 3) == boys::F(2, 3.0));
  std::array<double, 3> real{};
  boys::F_all<2>(3, real.data());
  CHECK(real == boys::F_all<2>(3));
}

TEST_CASE("An order known at compile time is within the bound", "[interface]") {
  for (const double x : {0.0, 0.7, 33.3, 1000.0, -4.0}) {
    check_known_order<0>(x);
    check_known_order<3>(x);
    check_known_order<12>(x);
    check_known_order<40>(x);
    check_known_order<128>(x);
    check_known_order<9>(static_cast<float>(x));
    check_known_order<2>(static_cast<long double>(x));
    check_known_order<12>(complex(x, 3));
  }
}

TEST_CASE("A default build picks the widest instruction set", "[interface]") {
  std::string expected = "portable";
#if defined(__x86_64__) && !defined(_WIN32)
  if (__builtin_cpu_supports("avx2")) {
    expected = __builtin_cpu_supports("avx512vl") ? "avx512" : "avx2";
  }
#elif defined(__aarch64__)
  expected = "neon";
#endif
  CHECK(boys::instruction_set() == expected);

  const std::vector<double> x = {0, 0.1, 3, 17, 40, 117, 600, 1e5, 1e12, -1e-17, -3};
  std::vector<double> out(13 * x.size());
  boys::F_batch(12, x.data(), x.size(), out.data(), x.size());
  for (std::size_t k = 0; k < out.size(); ++k) {
    const double argument = x[k % x.size()];
    CHECK(error(out[k], oracle(12, argument)[k / x.size()]) <= bound(12, argument, false));
  }
}

TEST_CASE("Each subject runs the instruction set that it stands for", "[interface]") {
  REQUIRE_FALSE(registered<subject_isa>().empty());
  for (const subject_isa& subject : registered<subject_isa>()) {
    CHECK(std::string(subject.reported()) == subject.expected);
  }
}

TEST_CASE("The traps that other libraries fell into give the right values", "[interface]") {
  CHECK(off(boys::F(0, 117), 0.081931708241454395207) <= 2);
  CHECK(off(boys::F(8, 117), 1.847499185320196844e-14) <= 2);
  CHECK(off(boys::F(20, 33.50904838850329), 1.4564208461206529265e-14) <= 2);
  CHECK(off(boys::F(24, 30.5), 2.3991265721101003863e-14) <= 2);
  CHECK(boys::F(1, 0) == 1.0 / 3);
  CHECK(off(boys::F(0, 1000), 0.028024956081989643497) <= 2);
  CHECK(off(boys::F(40, 1e7), 2.0334239849553789995e-237) <= 2);
  CHECK(off(boys::F(0, complex(0, 40)), {0.10849672175076709465, -0.10729986772959213308}) <= 8);
  CHECK(off(boys::F(2, complex(-12, 5)), {-344.98959390577188386, 5608.2970328534467455}) <= 8);
  CHECK(off(boys::scaled::F(0, complex(-800, 10)),
            {6.2529353497939811544e-4, 7.8210696280382174297e-6}) <= 8);
  CHECK(off(boys::F(12, complex(3.2424239255921954, 0)), 0.0020438210640125872028) <= 8);
}

TEST_CASE("The real-axis tables hold under 768 KB", "[interface]") {
  namespace tables = boys::detail::tables;
  CHECK(sizeof tables::grid + sizeof tables::grid_polynomials + sizeof tables::polynomials_1 +
            sizeof tables::polynomials_2 + sizeof tables::polynomials_4 +
            sizeof tables::leading_terms + sizeof tables::inverse_half_odd <=
        768 * 1024);
}

TEST_CASE("The tables of the Rys rules hold at most 256 KB", "[interface]") {
  using namespace boys::detail::tables;
  CHECK(sizeof rys_1 + sizeof rys_2 + sizeof rys_3 + sizeof rys_4 + sizeof rys_5 +
            sizeof rys_at_zero + sizeof rys_at_infinity + sizeof sampling_rules +
            sizeof sampling_spans + sizeof rys_guesses <=
        256 * 1024);
}

TEST_CASE("A register comes back by value, and a bad order is reported", "[interface]") {
  using two = double __attribute__((vector_size(16)));
  const two x = {0, 117};
  CHECK(boys::F_all<2>(x)[2][0] == 0.2);
  CHECK(off(boys::scaled::F_all<8>(x)[8][1], 1.847499185320196844e-14 * std::exp(117)) <= 4);
  CHECK(std::isnan(boys::F(-1, x)[1]));
  two out[2] = {x, x};
  CHECK(boys::F_all(129, x, out) == boys::status::bad_order);
  CHECK((std::isnan(out[0][1]) && out[1][1] == 117));
}
