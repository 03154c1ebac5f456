# distutils: language = c++
# distutils: extra_compile_args = -std=c++17
# docs/python.md shows how to build this.

cdef extern from "boys/boys.hpp" namespace "boys" nogil:
    void F_all(int n, double x, double* out)


def orders(double x):
    """F for the orders 0 to 4, as a list."""
    cdef double[5] f
    with nogil:
        F_all(4, x, f)
    return f
