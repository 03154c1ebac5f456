"""F12 integrals, with and without the drop-in:  pyscf_f12.py PATH/libboys_libcint.so

It needs a PySCF whose libcint has them, such as conda-forge's.
"""

import math
import os
import pickle
import re
import subprocess
import sys
import unittest

import numpy as np

ZETA = 1.0


def molecule(atom, basis):
    from pyscf import gto

    mol = gto.M(atom=atom, basis=basis, verbose=0)
    mol.set_f12_zeta(ZETA)
    return mol


def water():
    mol = molecule("O 0 0 0; H 0.757 0.586 0; H -0.757 0.586 0.1", "cc-pvdz")
    found = {name: mol.intor(name) for name in ("int2e_stg", "int2e_yp")}
    found |= {name: mol.intor(name, comp=3) for name in ("int2e_stg_ip1", "int2e_yp_ip1")}
    mol = molecule("Ne 0 0 0; Ne 0.3 0.8 1.9", {"Ne": [[3, [1.1, 1]]]})  # seven roots
    return found | {"f shells": mol.intor("int2e_stg")}


def diatomic(element, basis, distance):
    """(1s 1s|1s 1s) of two atoms, and its closed form."""
    from pyscf import gto

    basis = [[0, [basis, 1]]] if isinstance(basis, float) else gto.load(basis, element)[:1]
    mol = molecule(f"{element} 0 0 0; {element} 0 0 {distance}", basis)
    exponents, weights = mol.bas_exp(0), mol.bas_ctr_coeff(0)[:, 0]
    sums = exponents[:, None] + exponents
    overlaps = (2 * np.sqrt(exponents[:, None] * exponents) / sums) ** 1.5
    bohr = mol.atom_coord(1)[2]
    # Far apart, two Gaussian charges repel as exp(zeta^2/(4 rho) - zeta R)/R.
    charges, sums = (weights[:, None] * weights * overlaps).ravel(), sums.ravel()
    rho = sums[:, None] * sums / (sums[:, None] + sums)
    erfc = np.vectorize(math.erfc)
    kappa, length = ZETA / (2 * np.sqrt(rho)), np.sqrt(rho) * bohr
    pairs = np.exp(-ZETA * bohr) * erfc(kappa - length) - np.exp(ZETA * bohr) * erfc(kappa + length)
    want = charges @ (np.exp(kappa**2) * pairs / (2 * bohr)) @ charges
    return mol.intor_by_shell("int2e_yp_sph", (0, 0, 1, 1))[0, 0, 0, 0], want


def run(call, preload):
    variables = {"LD_PRELOAD": preload, "BOYS_LIBCINT_REPORT": "1"}
    command = [sys.executable, __file__, "evaluate", call]
    done = subprocess.run(command, capture_output=True, env=os.environ | variables)
    counts = re.findall(r"and (\d+) for F12", done.stderr.decode())
    return (pickle.loads(done.stdout) if done.returncode == 0 else None), sum(map(int, counts))


class F12(unittest.TestCase):
    def test_both_operators_and_their_derivatives_agree(self):
        (stock, none), (ours, served) = run("water()", ""), run("water()", LIBRARY)
        self.assertTrue(none == 0 and served > 1e5, served)
        for name, want in stock.items():
            difference = np.abs(ours[name] - want).max()
            print(f"{name}: {difference:.1e}")
            self.assertLess(difference, 1e-10, name)

    def test_tight_functions_are_right_where_libcint_is_not(self):
        for case in (
            "'Cl', 'cc-pvtz', 1.99",
            "'Br', 'cc-pvtz', 2.28",
            "'Br', 'cc-pv5z', 2.28",
            "'He', 15000.0, 1.05835442184",
        ):
            (got, want), served = run(f"diatomic({case})", LIBRARY)
            stock, _ = run(f"diatomic({case})", "")
            print(f"{case}: {got} against {want}; libcint: {stock[0] if stock else 'it exits'}")
            self.assertGreater(served, 0)
            self.assertLess(abs(got / want - 1), 1e-11, case)


if __name__ == "__main__":
    if sys.argv[1] == "evaluate":
        sys.stdout.buffer.write(pickle.dumps(eval(sys.argv[2])))
    else:
        LIBRARY = os.path.abspath(sys.argv.pop(1))
        unittest.main()
