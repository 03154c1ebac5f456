! Stands for the routine that a code has already: Kummer's series, and the backward recursion.
subroutine old_fmt(n, x, f)
  implicit none
  integer, intent(in) :: n
  real(8), intent(in) :: x
  real(8), intent(out) :: f(0:n)
  real(8) :: term
  integer :: k
  term = exp(-x) / (2 * n + 1)
  f(n) = term
  k = n
  do while (term > 1d-17 * f(n))
    k = k + 1
    term = term * x / (k + 0.5d0)
    f(n) = f(n) + term
  end do
  do k = n - 1, 0, -1
    f(k) = (2 * x * f(k + 1) + exp(-x)) / (2 * k + 1)
  end do
end subroutine
