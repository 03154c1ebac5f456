! CP2K's two modules, with its names and arguments, and wrong results.
module t_c_g0
  implicit none
contains
  subroutine t_c_g0_n(res, use_gamma, r, t, nderiv)
    real(8), intent(out) :: res(*)
    logical, intent(out) :: use_gamma
    real(8), intent(in) :: r, t
    integer, intent(in) :: nderiv
    use_gamma = r < t
    res(1:nderiv + 1) = -1
  end subroutine
end module

module gamma
  implicit none
contains
  subroutine fgamma_0(nmax, t, f)
    integer, intent(in) :: nmax
    real(8), intent(in) :: t
    real(8), intent(out) :: f(0:nmax)
    f = -1 - t
  end subroutine
end module
