"""The installed package's docs, types, headers and drop-in."""

import importlib.metadata
import inspect
import os
import re
import shutil
import subprocess
from pathlib import Path
from unittest import mock

import boys
import boys.libcint
import pytest
from support import blocks_in_the_docs, check_docstring, python

MODULES = (boys, boys.scaled, boys.long_range, boys.short_range, boys.yukawa, boys.slater)
FUNCTIONS = [getattr(m, name) for m in MODULES for name in ("F", "F_all", "rys_roots")]
FUNCTIONS += [boys.truncated.F, boys.truncated.F_all]
ENERGY = """
from pyscf import gto, scf
print(scf.RHF(gto.M(atom="O 0 0 0; H 0 1 0; H 0 0 1", basis="cc-pvdz", verbose=0)).kernel())
"""


# Each kind of worker says whether its integral went through the drop-in.
WORKERS = """
import multiprocessing
import boys.libcint

def work():
    from pyscf import gto
    gto.M(atom="He").intor("int2e")
    return boys.libcint.in_use()

if __name__ == "__main__":
    boys.libcint.enable()
    for method in ("fork", "spawn", "forkserver"):
        with multiprocessing.get_context(method).Pool(1) as pool:
            print(pool.apply(work))
    import joblib
    print(*joblib.Parallel(2)([joblib.delayed(work)()]))
"""


@pytest.fixture(autouse=True)
def environment():
    """The example of enable() changes it."""
    with mock.patch.dict(os.environ):
        yield


@pytest.mark.parametrize(
    "function",
    [
        *FUNCTIONS,
        boys.get_include,
        boys.instruction_set,
        boys.libcint.enable,
        boys.libcint.in_use,
        boys.libcint.path,
    ],
)
def test_the_example_in_each_docstring(function):
    check_docstring(function)


def test_the_examples_in_the_docs():
    blocks = blocks_in_the_docs(with_frameworks=False)
    assert len(blocks) >= 3
    for block in blocks:
        python("-c", block)


def test_the_stubs_match(tmp_path):
    assert (Path(boys.__file__).parent / "py.typed").is_file()
    # The modules that need a framework cannot be imported here, and have no stubs.
    (tmp_path / "skip").write_text(r"boys\.(jax|torch|numba|_numba_\w+)")
    (tmp_path / "mypy.ini").write_text("[mypy]\nignore_missing_imports = True")
    options = f"--allowlist={tmp_path}/skip", f"--mypy-config-file={tmp_path}/mypy.ini"
    python("-m", "mypy.stubtest", *options, "boys")


@pytest.mark.parametrize("extra", ["numba", "jax", "torch"])
def test_a_missing_extra_is_named(extra):
    with (
        mock.patch.dict("sys.modules", {extra: None}),
        pytest.raises(ImportError, match=rf"boys\[{extra}\]"),
    ):
        importlib.import_module(f"boys.{extra}")
    needs = importlib.metadata.requires("boys")
    assert any(re.fullmatch(f"{extra}.*; extra == .{extra}.", need) for need in needs)
    assert [need[:5] for need in needs if "extra" not in need] == ["numpy"]


def test_each_function_has_its_own_names(tmp_path):
    """At run time, and for a type checker."""
    calls = ["import boys"]
    for module, keywords in zip(MODULES, ("nz", "nz", "nxs", "nxs", "nxu", "nxu"), strict=True):
        for name, result in (("F_all", ".shape"), ("rys_roots", "[1].shape")):
            function = getattr(module, name)
            assert (function.__module__, function.__qualname__) == (module.__name__, name)
            assert list(inspect.signature(function).parameters) == [*keywords, "out"]
            call = f"{module.__name__}.{name}({', '.join(f'{k}=1' for k in keywords)})"
            calls.append(f"{call[:-1]}, out={call})")
            calls += [call + result, f"{call}.wrong  # type: ignore[attr-defined]"]
    (tmp_path / "calls.py").write_text("\n".join(calls))
    python("-m", "mypy", "--strict", tmp_path / "calls.py")


def test_the_headers_and_the_constants(tmp_path):
    source = """#include <boys/boys.hpp>
        #include <cstdio>
        int main() {
          std::printf("%d.%d.%d", BOYS_VERSION_MAJOR, BOYS_VERSION_MINOR, BOYS_VERSION_PATCH);
          std::printf(" %d %s", boys::max_order, boys::instruction_set());
        }"""
    command = ["c++", "-std=c++17", f"-I{boys.get_include()}", "-xc++", "-", f"-o{tmp_path}/a"]
    subprocess.run(command, input=source, text=True, check=True)
    version, max_order, instructions = subprocess.check_output(tmp_path / "a", text=True).split()
    assert (int(max_order), instructions) == (boys.max_order, boys.instruction_set())
    assert version == boys.__version__ == importlib.metadata.version("boys")


def test_pyscf_runs_on_the_drop_in():
    state = "print(boys.libcint.in_use())"
    enable = "import boys.libcint; boys.libcint.enable()"
    before, energy, after = python("-c", f"{enable}; {state}{ENERGY}{enable}; {state}").split()
    assert (before, after) == ("False", "True")
    assert abs(float(energy) - float(python("-c", ENERGY))) < 1e-9


@pytest.mark.parametrize(
    ("first", "message"),
    [
        ("import pyscf", "before `import pyscf`"),
        ("import sys; sys.platform = 'darwin'", "only on Linux"),
    ],
)
def test_enable_says_when_it_cannot_work(first, message):
    script = f"""import boys.libcint; {first}
try:
    boys.libcint.enable()
except RuntimeError as error:
    print(error, boys.libcint.in_use(), boys.F(0, 0))"""
    assert re.search(f"{message}.* False 1.0$", python("-c", script))


def test_enable_reaches_every_kind_of_worker(tmp_path):
    (tmp_path / "job.py").write_text(WORKERS)
    assert python(tmp_path / "job.py").split() == ["True"] * 4


def test_a_preloaded_drop_in_is_recognised(tmp_path):
    copy = shutil.copy(boys.libcint.path(), tmp_path)
    script = """import os, boys.libcint; from pyscf import gto
boys.libcint.enable()
print(boys.libcint.in_use())
gto.M(atom="He").intor("int2e")
print(boys.libcint.in_use(), os.environ["LD_PRELOAD"])"""
    assert python("-Werror::RuntimeWarning", "-c", script, LD_PRELOAD=copy).split() == [
        "False",
        "True",
        copy,
    ]


@pytest.mark.parametrize(
    ("folder", "reached"), [("plain", True), ("a space", True), ("a:b", False)]
)
def test_children_get_it_once_and_keep_other_preloads(tmp_path, folder, reached):
    shutil.copytree(
        Path(boys.__file__).parent, tmp_path / folder / "boys", ignore=lambda *_: ["include"]
    )
    script = f"""import os, subprocess, sys, warnings
sys.path.insert(0, "{tmp_path / folder}")
import boys.libcint
with warnings.catch_warnings(record=True) as warned:
    boys.libcint.enable(), boys.libcint.enable()
maps = subprocess.check_output(["cat", "/proc/self/maps"], text=True)
print(boys.libcint.path() in maps, not warned, "libresolv" in maps)
print(os.environ["LD_PRELOAD"].count("libboys"))"""
    said = python("-c", script, LD_PRELOAD="libresolv.so.2").split()
    assert said == [str(reached), str(reached), "True", str(int(reached))]


@pytest.mark.parametrize(
    "earlier", ["pool = m.get_context('fork').Pool(1)", "server.ensure_running()"]
)
def test_enable_warns_of_workers_that_it_cannot_reach(earlier):
    script = f"""import multiprocessing as m, multiprocessing.forkserver as server; {earlier}
import boys.libcint, pytest
with pytest.warns(RuntimeWarning, match="started already"):
    boys.libcint.enable()"""
    python("-c", script)
