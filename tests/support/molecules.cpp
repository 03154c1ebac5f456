#include "molecules.hpp"

#include "dice.hpp"

#include <complex>
#include <map>

namespace support {
namespace {

using elements = std::map<char, std::vector<shell>>;

struct atom {
  char element;
  std::array<double, 3> at;
};

// cc-pVDZ (Dunning, 1989) and def2-TZVP (Weigend and Ahlrichs, 2005), rounded.
const elements double_zeta = {
    {'H',
     {{0, {13.01, 1.962, 0.4446}, {0.01969, 0.138, 0.4781}, {}},
      {0, {0.122}, {1}, {}},
      {1, {0.727}, {1}, {}}}},
    {'C',
     {{0,
       {6665, 1000, 228, 64.71, 21.06, 7.495, 2.797, 0.5215},
       {0.000692, 0.005329, 0.02708, 0.1017, 0.2747, 0.4486, 0.2851, 0.0152},
       {}},
      {0,
       {6665, 1000, 228, 64.71, 21.06, 7.495, 2.797, 0.5215},
       {-0.000146, -0.001154, -0.005725, -0.02331, -0.06395, -0.15, -0.1273, 0.5445},
       {}},
      {0, {0.1596}, {1}, {}},
      {1, {9.439, 2.002, 0.5456}, {0.03811, 0.2095, 0.5086}, {}},
      {1, {0.1517}, {1}, {}},
      {2, {0.55}, {1}, {}}}},
    {'O',
     {{0,
       {11720, 1759, 400.8, 113.7, 37.03, 13.27, 5.025, 1.013},
       {0.00071, 0.00547, 0.02784, 0.1048, 0.2831, 0.4487, 0.271, 0.01546},
       {}},
      {0,
       {11720, 1759, 400.8, 113.7, 37.03, 13.27, 5.025, 1.013},
       {-0.00016, -0.001263, -0.006267, -0.02572, -0.07092, -0.1654, -0.117, 0.5574},
       {}},
      {0, {0.3023}, {1}, {}},
      {1, {17.7, 3.854, 1.046}, {0.04302, 0.2289, 0.5087}, {}},
      {1, {0.2753}, {1}, {}},
      {2, {1.185}, {1}, {}}}},
};
const elements triple_zeta = {
    {'H',
     {{0, {34.061, 5.1236, 1.1647}, {0.006025, 0.04502, 0.2019}, {}},
      {0, {0.32723}, {1}, {}},
      {0, {0.10307}, {1}, {}},
      {1, {0.8}, {1}, {}}}},
    {'C',
     {{0,
       {13575, 2035.2, 463.23, 131.2, 42.853, 15.584},
       {0.0002225, 0.001723, 0.008926, 0.03573, 0.1108, 0.243},
       {}},
      {0, {6.2067, 2.5765}, {0.4144, 0.2374}, {}},
      {0, {0.57696}, {1}, {}},
      {0, {0.22973}, {1}, {}},
      {0, {0.095164}, {1}, {}},
      {1, {34.697, 7.9583, 2.3781, 0.81433}, {0.005333, 0.03586, 0.1422, 0.3427}, {}},
      {1, {0.28888}, {1}, {}},
      {1, {0.10057}, {1}, {}},
      {2, {1.097}, {1}, {}},
      {2, {0.318}, {1}, {}},
      {3, {0.761}, {1}, {}}}},
    {'O',
     {{0,
       {27032, 4052.4, 922.33, 261.24, 85.355, 31.035},
       {0.0002173, 0.001684, 0.00874, 0.03524, 0.1115, 0.2559},
       {}},
      {0, {12.261, 4.9987}, {0.3977, 0.2463}, {}},
      {0, {1.1703}, {1}, {}},
      {0, {0.46475}, {1}, {}},
      {0, {0.18505}, {1}, {}},
      {1, {63.275, 14.627, 4.4501, 1.5276}, {0.006069, 0.04191, 0.1615, 0.3571}, {}},
      {1, {0.52935}, {1}, {}},
      {1, {0.17478}, {1}, {}},
      {2, {2.314}, {1}, {}},
      {2, {0.645}, {1}, {}},
      {3, {1.428}, {1}, {}}}},
};

std::vector<atom> benzene_ring() {
  std::vector<atom> atoms;
  for (const auto& [element, radius] : {std::pair{'C', 2.63}, std::pair{'H', 4.68}}) {
    for (int k = 0; k < 6; ++k) {
      const std::complex<double> at = std::polar(radius, static_cast<double>(pi) * k / 3);
      atoms.push_back({element, {at.real(), at.imag(), 0}});
    }
  }
  return atoms;
}

// On a lattice of 3 by 2 by 2, at the spacing of the liquid, each turned at random.
std::vector<atom> water_cluster() {
  dice draw(1);
  std::vector<atom> atoms;
  for (const double x : {0.0, 5.4, 10.8}) {
    for (const double y : {0.0, 5.4}) {
      for (const double z : {0.0, 5.4}) {
        const auto angle = static_cast<double>(draw.uniform(0, 2 * pi));
        const std::complex<double> arm = std::polar(1.43, angle);
        atoms.push_back({'O', {x, y, z}});
        atoms.push_back({'H', {x + arm.real(), y + arm.imag(), z + 1.11}});
        atoms.push_back({'H', {x - arm.real(), y - arm.imag(), z + 1.11}});
      }
    }
  }
  return atoms;
}

// The straight, zigzag form.
std::vector<atom> alkane(int carbons) {
  std::vector<atom> atoms;
  for (int k = 0; k < carbons; ++k) {
    const double x = 2.38 * k;
    const double up = k % 2 == 0 ? 1 : -1;
    atoms.push_back({'C', {x, 0.84 * up, 0}});
    atoms.push_back({'H', {x, 2.03 * up, 1.68}});
    atoms.push_back({'H', {x, 2.03 * up, -1.68}});
    if (k == 0 || k == carbons - 1) {
      atoms.push_back({'H', {x + (k == 0 ? -1.68 : 1.68), -0.35 * up, 0}});
    }
  }
  return atoms;
}

} // namespace

std::vector<basis_set> fock_molecules() {
  std::vector<basis_set> all;
  for (const auto& [name, atoms] : {std::pair{"benzene", benzene_ring()},
                                    {"12 waters", water_cluster()},
                                    {"C20H42", alkane(20)}}) {
    for (const auto& [zeta, basis] : {std::pair{", DZ", &double_zeta}, {", TZ", &triple_zeta}}) {
      basis_set& one = all.emplace_back();
      one.name = std::string(name) + zeta;
      for (const atom& a : atoms) {
        for (shell s : basis->at(a.element)) {
          s.centre = a.at;
          one.shells.push_back(s);
        }
      }
    }
  }
  return all;
}

} // namespace support
