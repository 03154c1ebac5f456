# Sourced by .ci/run. `fetch_compilers NAME...` installs them from conda-forge, in build/compilers,
# and puts their programs on the PATH. A number pins the version. It fails without micromamba.
#
#   gcc     gcc-new, g++-new, gfortran-new     gcc8, gcc9, gcc14   gcc-8, g++-8, gfortran-8, ...
#   clang   clang-new, clang++-new             clang10             clang-10, clang++-10
#   cmake   cmake and ninja                    intel               icx, icpx, ifx
#   pyscf   python-f12                         cp2k                nothing: it is in build/compilers/cp2k

compilers=$PWD/build/compilers

# conda_environment NAME PACKAGE...
conda_environment() {
  [ -d "$compilers/$1/conda-meta" ] || micromamba create -qy --no-pyc -p "$compilers/$1" -c conda-forge "${@:2}"
}

# wrap NAME ENVIRONMENT PROGRAM [FLAG...]: its programs will find the environment's libraries.
wrap() {
  cat >"$compilers/bin/$1" <<END
#!/bin/sh
case " \$* " in *" -c "* | *" -E "* | *" -S "* | *" -fsyntax-only "* | *" --precompile "*) link= ;;
*) link=-Wl,-rpath,$compilers/$2/lib ;; esac
exec $compilers/$2/bin/$3 ${*:4} \$link "\$@"
END
  chmod +x "$compilers/bin/$1"
}

fetch_compilers() {
  local name version gnu=x86_64-conda-linux-gnu
  mkdir -p "$compilers/bin"
  for name in "$@"; do
    case $name in
    gcc8 | gcc9 | gcc14)
      version=${name#gcc}
      conda_environment "$name" {gxx,gfortran}_impl_linux-64="$version"
      for program in gcc g++ gfortran; do wrap "$program-$version" "$name" $gnu-$program; done
      ;;
    clang10) # It cannot read a newer library than that of GCC 9.
      fetch_compilers gcc9
      conda_environment clang10 clangxx=10
      for program in clang clang++; do
        wrap $program-10 clang10 $program --target=$gnu --gcc-toolchain="$compilers/gcc9" \
          --sysroot="$compilers/gcc9/$gnu/sysroot"
      done
      ;;
    gcc)
      conda_environment gcc gxx_impl_linux-64 gfortran_impl_linux-64
      for program in gcc g++ gfortran; do wrap $program-new gcc $gnu-$program; done
      ;;
    clang)
      conda_environment clang clangxx
      for program in clang clang++; do wrap $program-new clang $program; done
      ;;
    pyscf) # PyPI's has no F12 integrals.
      conda_environment pyscf pyscf
      printf '#!/bin/sh\nexec %s "$@"\n' "$compilers/pyscf/bin/python" >"$compilers/bin/python-f12"
      chmod +x "$compilers/bin/python-f12"
      ;;
    cp2k) conda_environment cp2k 'cp2k=2024.2=openblas_nompi*' ;;
    cmake)
      conda_environment cmake cmake ninja
      ln -sf "$compilers"/cmake/bin/{cmake,ctest,ninja} "$compilers/bin"
      ;;
    intel) # Their packages need different run-time libraries.
      conda_environment icpx dpcpp_impl_linux-64
      conda_environment ifx ifx_impl_linux-64
      for program in icx icpx; do wrap $program icpx $program; done
      wrap ifx ifx ifx
      ;;
    esac
  done
  export PATH=$compilers/bin:$PATH
}
