#!/usr/bin/env bash
# Installs the Python package in each way, outside the checkout, and runs tests/python there.
# With the argument `quick`, only from a source distribution, by way of its wheel.
# Without it, this needs micromamba.
source "$(dirname "$0")/common.sh"

pinned() { grep -E "^($1)==" "$root/tools/requirements.txt"; }
/usr/bin/python3 -m venv environment
source environment/bin/activate
pip install --no-compile $(pinned 'build|mpmath|mypy|pyscf|pytest') joblib

echo "package: Python, from a source distribution and its wheel" >&3
python -m build boys --outdir dist -Ccmake.define.BOYS_WARNINGS_AS_ERRORS=ON 2>&1 | tee built
test -z "$(sed -n /deprecated/Ip built)"
pip install dist/*.whl
pytest -q -p no:cacheprovider boys/tests/python --ignore boys/tests/python/frameworks >&3
(
  export LD_PRELOAD=$(python -c "import boys.libcint; print(boys.libcint.path())")
  BOYS_LIBCINT_REPORT=1 python boys/examples/pyscf_water.py 2>&1 | grep 'served [1-9]'
)

echo "package: Python, with NumPy 1.26" >&3
pip install --no-compile numpy==1.26.4
pytest -q -p no:cacheprovider boys/tests/python/test_{functions,out,processes,truncated}.py >&3
[ "${1:-}" != quick ] || exit 0

# PyPI's PyTorch would bring gigabytes of CUDA. The wheel above suits this version of Python.
echo "package: Python, under Numba, JAX and PyTorch" >&3
version=$(python -c "import sysconfig; print(sysconfig.get_python_version())")
deactivate
micromamba create -qy --no-pyc -p "$work/frameworks" -c conda-forge python="$version" pip pytorch-cpu=2.10.0 nomkl
frameworks/bin/pip install --no-compile dist/*.whl $(pinned 'mpmath|pyscf|pytest') \
  -r boys/tests/python/frameworks/requirements.txt
frameworks/bin/pytest -q -p no:cacheprovider boys/tests/python/frameworks >&3

# Only this build's loading and threads are tested, so it need not be optimised.
echo "package: free-threaded Python, from a clone, with -ffast-math" >&3
micromamba create -qy --no-pyc -p "$work/free" -c conda-forge python-freethreading pip
PATH=$work/free/bin:$PATH
export CXXFLAGS="-O0 -ffast-math" SKBUILD_CMAKE_BUILD_TYPE=None
(cd boys && pip install .)
python -c "import boys, sys; assert boys.F(0, 0) == 1 and not sys._is_gil_enabled()"
pip install $(pinned pytest)
pytest -q -p no:cacheprovider boys/tests/python/test_processes.py -k "gil or flush or fork" >&3
