! The same two modules with the bodies that docs/install.md gives.
module t_c_g0
  implicit none
  integer, parameter, private :: dp = kind(1d0)
contains
  subroutine t_c_g0_n(res, use_gamma, r, t, nderiv)
    use boys, only: boys_truncated_f_all
    real(dp), intent(out) :: res(*)
    logical, intent(out) :: use_gamma
    real(dp), intent(in) :: r, t
    integer, intent(in) :: nderiv
    use_gamma = .false.
    if (t > r**2 + 11*r + 50) then
      res(1:nderiv + 1) = 0
    else
      call boys_truncated_f_all(nderiv, max(t, 0.0_dp), r, res)
    end if
  end subroutine
end module

module gamma
  implicit none
  integer, parameter, private :: dp = kind(1d0)
contains
  subroutine fgamma_0(nmax, t, f)
    use boys, only: boys_f_all
    integer, intent(in) :: nmax
    real(dp), intent(in) :: t
    real(dp), intent(out) :: f(0:nmax)
    call boys_f_all(nmax, max(t, 0.0_dp), f)
  end subroutine
end module
