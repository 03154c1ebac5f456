"""The PySCF jobs of tools/pyscf_benchmark.py. Each is set up, and returns the part to be timed."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

Work = Callable[[], object]
Atoms = list[tuple[str, tuple[float, float, float]]]

WATER: Atoms = [("O", (0, 0, 0)), ("H", (0.757, 0.586, 0)), ("H", (-0.757, 0.586, 0))]
WATERS: Atoms = [
    (e, (x + 2.4 * k, y + 1.6 * (k % 2), 0.5 * k * k)) for k in range(3) for e, (x, y, _) in WATER
]
BENZENE: Atoms = [
    (element, (radius * math.cos(k * math.pi / 3), radius * math.sin(k * math.pi / 3), 0.0))
    for element, radius in (("C", 1.39), ("H", 2.48))
    for k in range(6)
]


def molecule(atoms: Atoms, basis: str) -> Any:
    from pyscf import gto

    return gto.M(atom=atoms, basis=basis, verbose=0)


def j_and_k(atoms: Atoms, basis: str, omega: float) -> Work:
    from pyscf import scf

    mol = molecule(atoms, basis)
    mol.omega = omega
    method = scf.RHF(mol)
    density = method.get_init_guess(key="minao")
    return partial(scf.hf.get_jk, mol, density, 1, method.init_direct_scf())


def f12(atoms: Atoms, basis: str, zeta: float, shells: int, name: str) -> Work:
    """The integrals whose first function is in one of the first shells."""
    mol = molecule(atoms, basis)
    mol.set_f12_zeta(zeta)
    return partial(mol.intor, name, shls_slice=(0, shells, 0, mol.nbas, 0, mol.nbas, 0, mol.nbas))


def seminumerical() -> Work:
    from pyscf import scf, sgx

    method = sgx.sgx_fit(scf.RHF(molecule(WATERS, "def2-svp")))
    method.build()
    return partial(method.get_jk, method.mol, method.get_init_guess(key="minao"))


def fitting() -> Work:
    from pyscf import df

    return lambda: df.DF(molecule(BENZENE, "cc-pvdz")).build()


# By set, then by the row and the column of its table.
FOCK = {
    "benzene, cc-pVDZ": (BENZENE, "cc-pvdz"),
    "3 waters, def2-TZVP": (WATERS, "def2-tzvp"),
    "water, cc-pVQZ": (WATER, "cc-pvqz"),
}
GEMINAL = {
    "water, aug-cc-pVDZ, ζ = 0.5": (WATER, "aug-cc-pvdz", 0.5, 9),
    "benzene, def2-SVP, ζ = 1": (BENZENE, "def2-svp", 1.0, 1),
    "water, aug-cc-pVTZ, ζ = 2": (WATER, "aug-cc-pvtz", 2.0, 8),
}
JOBS: dict[str, dict[str, dict[str, Callable[[], Work]]]] = {
    "pyscf": {
        operator: {name: partial(j_and_k, *case, omega) for name, case in FOCK.items()}
        for operator, omega in (("Coulomb", 0.0), ("Short range", -0.33))
    },
    "f12": {
        operator: {name: partial(f12, *case, integral) for name, case in GEMINAL.items()}
        for operator, integral in (("Yukawa", "int2e_yp"), ("Slater", "int2e_stg"))
    },
    "others": {
        "Seminumerical exchange, 3 waters": {"one step": seminumerical},
        "Density fitting, benzene": {"one step": fitting},
    },
}
