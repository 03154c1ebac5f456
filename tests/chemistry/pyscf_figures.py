#!/usr/bin/env python3
"""Prints pyscf_figures.json. Needs PySCF; the tests do not."""

import json
from math import exp, sqrt
from pathlib import Path

import pyscf
from numpy.linalg import norm
from pyscf import gto, scf


def molecule(atoms):
    """atoms: (symbol, position in bohr, shells)."""
    labelled = [(f"{symbol}{k}", *rest) for k, (symbol, *rest) in enumerate(atoms)]
    return gto.M(
        atom=[(label, position) for label, position, _ in labelled],
        basis={label: shells for label, _, shells in labelled},
        unit="bohr",
        verbose=0,
    )


def energy(atoms):
    solver = scf.RHF(molecule(atoms))
    solver.conv_tol = 1e-13
    return solver.kernel()


def water():
    """water.txt: 'atom symbol charge x y z', then 'shell l count (exponent coefficient)...'."""
    atoms = []
    for line in Path(__file__).with_name("water.txt").read_text().splitlines():
        kind, first, _, *rest = line.split()
        numbers = [float(word) for word in rest]
        if kind == "atom":
            atoms.append((first, numbers, []))
        else:
            atoms[-1][2].append([int(first), *zip(numbers[::2], numbers[1::2], strict=True)])
    return atoms


def ssss(omega):
    """As in ssss.cpp. A negative omega is PySCF's way to ask for the short range."""
    shells = [(0.0, 1.3), (0.7, 0.5), (2.9, 0.8), (3.5, 2.1)]
    mol = molecule([("H", (0, 0, z), [[0, (exponent, 1.0)]]) for z, exponent in shells])
    with mol.with_range_coulomb(omega):
        return mol.intor("int2e")[0, 1, 2, 3]


def norms(omega=0.4, zeta=1.1):
    """The Frobenius norms of the screened integrals, as in water.cpp."""
    mol = molecule(water())

    def two_body(eri):
        return norm(2 * eri - eri.transpose(0, 2, 1, 3))

    def long_range(parameter):
        with mol.with_range_coulomb(parameter):
            return mol.intor("int2e")

    smeared = 0
    for atom in range(mol.natm):
        with mol.with_rinv_origin(mol.atom_coord(atom)), mol.with_rinv_zeta(omega**2):
            smeared -= mol.atom_charge(atom) * mol.intor("int1e_rinv")
    found = {"erf_nuclear": norm(smeared), "erfc_nuclear": norm(mol.intor("int1e_nuc") - smeared)}
    coulomb = mol.intor("int2e")
    found["erf"] = two_body(long_range(omega))
    found["erfc"] = two_body(coulomb - long_range(omega))
    # exp(-zeta r)/r is the mean of erfc(w r)/r over the distribution exp(-u), u = zeta^2/(4 w^2).
    # The Slater geminal is minus its derivative in zeta. This is the trapezoidal rule in log u.
    yukawa = slater = 0
    for k in range(-200, 20):
        u = exp(k / 5)
        term = u * exp(-u) / 5 * (coulomb - long_range(zeta / 2 / sqrt(u)))
        yukawa += term
        slater += 2 * (u - 1) / zeta * term
    return found | {"yukawa": two_body(yukawa), "slater": two_body(slater)}


hydrogen = [[0, (exponent, 1.0)] for exponent in (13.01, 1.962, 0.4446, 0.122)]
figures = {
    "pyscf": pyscf.__version__,
    "water": energy(water()),
    "h2": energy([("H", (x, 0, 0), hydrogen) for x in (-0.7, 0.7)]),
    "norms": norms(),
    "long_range": ssss(0.4),
    "short_range": ssss(-0.4),
}
print(json.dumps(figures, indent=2))
