! The loops that bench/fortran.cpp times: one argument, a run-time order and a long work array.
module fortran_calls
  use, intrinsic :: iso_c_binding
  use boys
  implicit none
  real(c_double) :: work(0:63)

  interface
    function c_f_all(n, x, out) bind(c, name="boys_f_all")
      import
      integer(c_int), value :: n
      real(c_double), value :: x
      real(c_double) :: out(*)
      integer(c_int) :: c_f_all
    end function
  end interface

contains

  subroutine call_from_fortran(form, n, x, count) bind(c)
    integer(c_int), value :: form, n, count
    real(c_double), intent(in) :: x(count)
    integer :: i, status
    select case (form)
    case (0)
      do i = 1, count
        status = c_f_all(n, x(i), work)
      end do
    case (1)
      do i = 1, count
        call boys_f_all(n, x(i), work)
      end do
    case default
      do i = 1, count
        call boys_f_all(x(i), work, n=n)
      end do
    end select
  end subroutine

end module
