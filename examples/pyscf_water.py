"""An ordinary PySCF script. docs/install.md shows how to run it on this library's Rys rules."""

from pyscf import gto, scf

water = gto.M(atom="O 0 0 0; H 0.757 0.586 0; H -0.757 0.586 0", basis="cc-pvdz", verbose=0)
print(f"{scf.RHF(water).kernel():.10f}")
