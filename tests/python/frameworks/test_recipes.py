"""The docs' recipes and the examples that need other packages."""

import runpy
import shutil

import boys
import dask.array
import jax
import numpy as np
import pytest
import xarray
from pyscf import gto, scf
from support import ROOT, assert_close, blocks_in_the_docs, exact_orders, python

X = np.array([0, 1.5, 40])


@pytest.fixture
def run(tmp_path):
    """Runs a script here, to spare the imports, and returns its names."""

    def run(code):
        (tmp_path / "script.py").write_text(code)
        return runpy.run_path(str(tmp_path / "script.py"), run_name="__main__")

    before = jax.config.jax_enable_x64
    yield run
    jax.config.update("jax_enable_x64", before)


def test_importing_boys_imports_no_framework():
    loaded = python("-c", "import boys, sys; print(*sys.modules)").split()
    assert "numpy" in loaded and not {"numba", "llvmlite", "jax", "torch"} & set(loaded)


def test_the_examples_in_the_docs(run):
    blocks = blocks_in_the_docs(with_frameworks=True)
    assert len(blocks) >= 3
    for block in blocks:
        run(block)


def test_the_recipe_for_autograd(run):
    from autograd import elementwise_grad

    (block,) = (code for code in blocks_in_the_docs(with_frameworks=True) if "defvjp" in code)
    function = run(block)["F"]
    for k in (1, 2, 3):
        function = elementwise_grad(function, 1)
        assert_close(function(2, X), (-1) ** k * exact_orders([2 + k], X)[0])


def test_the_recipe_for_cython(tmp_path):
    source = shutil.copy(ROOT / "examples/cython_orders.pyx", tmp_path)
    flags = f"-I{boys.get_include()} -O0 -g0"
    python("-m", "Cython.Build.Cythonize", "-i", source, CPPFLAGS=flags)
    printed = python("-c", "from cython_orders import *; print(*orders(1.5))", PYTHONPATH=tmp_path)
    assert_close([float(word) for word in printed.split()], exact_orders(range(5), 1.5))


def test_the_force_on_h2_is_that_of_pyscf(run):
    example = run((ROOT / "examples/jax_h2.py").read_text())
    atoms = [("H", tuple(place)) for place in example["nuclei"].tolist()]
    reference = scf.RHF(gto.M(atom=atoms, unit="bohr", basis="sto-3g", verbose=0))
    assert abs(reference.kernel() - example["value"]) < 1e-12
    assert_close(example["gradient"], reference.nuc_grad_method().kernel(), 1e-11)


def test_labelled_and_lazy_arrays():
    want = exact_orders(range(3), X)
    for x in (xarray.DataArray(X, dims="pair"), dask.array.from_array(X, chunks=2)):
        assert type(boys.F(2, x)) is type(x) and type(boys.F_all(2, x)) is np.ndarray
        assert type(boys.rys_roots(2, x)[0]) is np.ndarray
        assert_close(np.asarray(boys.F(2, x)), want[2])
        assert_close(boys.F_all(2, x), want)
    x = xarray.DataArray(dask.array.from_array(X, chunks=2), dims="pair")
    table = boys.F(xarray.DataArray(range(3), dims="order"), x)
    assert table.dims == ("order", "pair") and table.chunks is not None
    assert_close(table.values, want)
