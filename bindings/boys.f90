! The Boys function for Fortran 2008. Link with boys::fortran.
!
!   boys_f(n, z)                        elemental: F_n(z)
!   call boys_f_all(z, out, stat)       out(0:n): out(m) = F_m(z)
!   call boys_f_batch(z, out, stat)     out(size(z), 0:n): out(i, m) = F_m(z(i))
!
! z and out are real or complex in double precision, and stat is optional. The names that begin
! with boys_scaled_ give exp(z) F_n(z). All are pure, and behave as their namesakes in boys.hpp.
module boys
  use, intrinsic :: iso_c_binding
  implicit none
  private
  public :: boys_f, boys_f_all, boys_f_batch, boys_scaled_f, boys_scaled_f_all, boys_scaled_f_batch

  integer, parameter, public :: boys_max_order = 128
  integer, parameter, public :: boys_ok = 0, boys_bad_order = 1, boys_bad_stride = 2
  logical(c_bool), parameter :: plain = .false., scaled = .true.

  interface boys_f
    module procedure plain_one_real, plain_one_complex
  end interface
  interface boys_f_all
    module procedure plain_all_real, plain_all_complex
  end interface
  interface boys_f_batch
    module procedure plain_batch_real, plain_batch_complex
  end interface
  interface boys_scaled_f
    module procedure scaled_one_real, scaled_one_complex
  end interface
  interface boys_scaled_f_all
    module procedure scaled_all_real, scaled_all_complex
  end interface
  interface boys_scaled_f_batch
    module procedure scaled_batch_real, scaled_batch_complex
  end interface

  abstract interface
    pure function one_real(n, z) result(f) bind(c)
      import
      integer(c_int), value :: n
      real(c_double), value :: z
      real(c_double) :: f
    end function
    pure function one_complex(n, z) result(f) bind(c)
      import
      integer(c_int), value :: n
      complex(c_double_complex), value :: z
      complex(c_double_complex) :: f
    end function
  end interface
  procedure(one_real), bind(c, name="boys_f") :: c_plain_real
  procedure(one_real), bind(c, name="boys_scaled_f") :: c_scaled_real
  procedure(one_complex), bind(c, name="boys_f_complex") :: c_plain_complex
  procedure(one_complex), bind(c, name="boys_scaled_f_complex") :: c_scaled_complex

  interface c_all
    pure subroutine boys_detail_all_real(is_scaled, n, z, out, status) bind(c)
      import
      logical(c_bool), value :: is_scaled
      integer(c_int), value :: n
      real(c_double), value :: z
      real(c_double), intent(inout) :: out(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine boys_detail_all_complex(is_scaled, n, z, out, status) bind(c)
      import
      logical(c_bool), value :: is_scaled
      integer(c_int), value :: n
      complex(c_double_complex), value :: z
      complex(c_double_complex), intent(inout) :: out(*)
      integer(c_int), intent(out) :: status
    end subroutine
  end interface

  interface
    pure subroutine boys_detail_batch_real(is_scaled, n, z, count, out, rows, status) bind(c)
      import
      logical(c_bool), value :: is_scaled
      integer(c_int), value :: n
      integer(c_size_t), value :: count, rows
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(inout) :: out(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine boys_detail_batch_complex(is_scaled, n, z, count, out, rows, status) bind(c)
      import
      logical(c_bool), value :: is_scaled
      integer(c_int), value :: n
      integer(c_size_t), value :: count, rows
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(inout) :: out(*)
      integer(c_int), intent(out) :: status
    end subroutine
  end interface

contains

  elemental function plain_one_real(n, z) result(f)
    integer, intent(in) :: n
    real(c_double), intent(in) :: z
    real(c_double) :: f
    f = c_plain_real(int(n, c_int), z)
  end function

  pure subroutine plain_all_real(z, out, stat)
    real(c_double), intent(in) :: z
    real(c_double), intent(inout), contiguous :: out(0:)
    integer, intent(out), optional :: stat
    integer(c_int) :: status
    call c_all(plain, size(out, kind=c_int) - 1_c_int, z, out, status)
    if (present(stat)) stat = status
  end subroutine

  pure subroutine plain_batch_real(z, out, stat)
    real(c_double), intent(in), contiguous :: z(:)
    real(c_double), intent(inout), contiguous :: out(:, 0:)
    integer, intent(out), optional :: stat
    integer(c_int) :: status
    call boys_detail_batch_real(plain, size(out, 2, c_int) - 1_c_int, z, &
                                size(z, kind=c_size_t), out, size(out, 1, c_size_t), status)
    if (present(stat)) stat = status
  end subroutine

  elemental function plain_one_complex(n, z) result(f)
    integer, intent(in) :: n
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex) :: f
    f = c_plain_complex(int(n, c_int), z)
  end function

  pure subroutine plain_all_complex(z, out, stat)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(inout), contiguous :: out(0:)
    integer, intent(out), optional :: stat
    integer(c_int) :: status
    call c_all(plain, size(out, kind=c_int) - 1_c_int, z, out, status)
    if (present(stat)) stat = status
  end subroutine

  pure subroutine plain_batch_complex(z, out, stat)
    complex(c_double_complex), intent(in), contiguous :: z(:)
    complex(c_double_complex), intent(inout), contiguous :: out(:, 0:)
    integer, intent(out), optional :: stat
    integer(c_int) :: status
    call boys_detail_batch_complex(plain, size(out, 2, c_int) - 1_c_int, z, &
                                size(z, kind=c_size_t), out, size(out, 1, c_size_t), status)
    if (present(stat)) stat = status
  end subroutine

  elemental function scaled_one_real(n, z) result(f)
    integer, intent(in) :: n
    real(c_double), intent(in) :: z
    real(c_double) :: f
    f = c_scaled_real(int(n, c_int), z)
  end function

  pure subroutine scaled_all_real(z, out, stat)
    real(c_double), intent(in) :: z
    real(c_double), intent(inout), contiguous :: out(0:)
    integer, intent(out), optional :: stat
    integer(c_int) :: status
    call c_all(scaled, size(out, kind=c_int) - 1_c_int, z, out, status)
    if (present(stat)) stat = status
  end subroutine

  pure subroutine scaled_batch_real(z, out, stat)
    real(c_double), intent(in), contiguous :: z(:)
    real(c_double), intent(inout), contiguous :: out(:, 0:)
    integer, intent(out), optional :: stat
    integer(c_int) :: status
    call boys_detail_batch_real(scaled, size(out, 2, c_int) - 1_c_int, z, &
                                size(z, kind=c_size_t), out, size(out, 1, c_size_t), status)
    if (present(stat)) stat = status
  end subroutine

  elemental function scaled_one_complex(n, z) result(f)
    integer, intent(in) :: n
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex) :: f
    f = c_scaled_complex(int(n, c_int), z)
  end function

  pure subroutine scaled_all_complex(z, out, stat)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(inout), contiguous :: out(0:)
    integer, intent(out), optional :: stat
    integer(c_int) :: status
    call c_all(scaled, size(out, kind=c_int) - 1_c_int, z, out, status)
    if (present(stat)) stat = status
  end subroutine

  pure subroutine scaled_batch_complex(z, out, stat)
    complex(c_double_complex), intent(in), contiguous :: z(:)
    complex(c_double_complex), intent(inout), contiguous :: out(:, 0:)
    integer, intent(out), optional :: stat
    integer(c_int) :: status
    call boys_detail_batch_complex(scaled, size(out, 2, c_int) - 1_c_int, z, &
                                size(z, kind=c_size_t), out, size(out, 1, c_size_t), status)
    if (present(stat)) stat = status
  end subroutine

end module
