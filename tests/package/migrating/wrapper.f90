subroutine fmt(n, x, f)
  use libboys, only: boys_f_all
  integer, intent(in) :: n
  real(8), intent(in) :: x
  real(8), intent(inout) :: f(0:*)
  call boys_f_all(n, x, f)
end subroutine
