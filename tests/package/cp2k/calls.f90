! The calls that CP2K makes, and what it counts on. The values are mpmath's.
program calls
  use gamma, only: fgamma => fgamma_0
  use t_c_g0, only: t_c_g0_n
  use ieee_arithmetic, only: ieee_is_nan
  implicit none
  real(8) :: f(0:130)
  integer :: m

  call truncated(0, 1d0, 0.25d0, 2.2752025864507195321d-2)
  call truncated(3, 20d0, 2d0, 1.0345436495730141217d-5)
  call lower_orders([4.6773340071030243388d-5, 2.8885777526240729265d-5, 1.7487683707880671003d-5])
  call truncated(8, 0.5d0, 0.001953125d0, 2.31370437070920769689d-6)
  call truncated(12, 1d4, 1d2, -2.86392753318477253013d-26)
  call truncated(0, -1d-17, 2d0, 0.98168436111126581971d0)
  call truncated(21, 0d0, 40d0, 1d0/43) ! CP2K's own sets use_gamma here.
  call truncated(0, 75.9990234375d0, 2d0, 1.0635593788308963422d-22)
  call truncated(4, 76.001d0, 2d0, 0d0) ! just beyond r^2 + 11 r + 50
  call truncated(4, 3d0, 0d0, 0d0)
  call plain(8, 117d0, 1.847499185320196844d-14)
  call plain(22, -1d0, 1d0/45)
  call lower_orders([(1d0/(2*m + 1), m=0, 21)])
  if (command_argument_count() > 0) call too_high

contains

  subroutine truncated(n, x, r, want)
    integer, intent(in) :: n
    real(8), intent(in) :: x, r, want
    logical :: use_gamma
    f = 7
    use_gamma = .true.
    call t_c_g0_n(f(0), use_gamma, r, x, n)
    if (use_gamma) error stop 'use_gamma is set'
    call check(n, want)
  end subroutine

  subroutine plain(n, x, want)
    integer, intent(in) :: n
    real(8), intent(in) :: x, want
    f = 7
    call fgamma(n, x, f(0))
    call check(n, want)
  end subroutine

  ! The drop-in has no other way to refuse.
  subroutine too_high
    logical :: use_gamma
    call t_c_g0_n(f(0), use_gamma, 2d0, 1d0, 33)
    if (.not. all(ieee_is_nan(f(:33)))) error stop 'order 33 is not refused'
    call fgamma(129, 1d0, f(0))
    if (.not. all(ieee_is_nan(f(:129)))) error stop 'order 129 is not refused'
  end subroutine

  ! Of the last call.
  subroutine lower_orders(want)
    real(8), intent(in) :: want(:)
    if (.not. all(abs(f(:size(want) - 1) - want) <= 1d-13*abs(want))) error stop 'a wrong lower order'
  end subroutine

  subroutine check(n, want)
    integer, intent(in) :: n
    real(8), intent(in) :: want
    if (.not. abs(f(n) - want) <= 1d-13*abs(want)) error stop 'a wrong value'
    if (.not. all(abs(f(:n)) <= 1)) error stop 'an order is not written'
    if (.not. all(abs(f(n + 1:) - 7) <= 0)) error stop 'too many orders are written'
  end subroutine

end program
