! The body of a module with the generic name rys, for one range. libboys.F90 defines:
!
!   GLUE        the name of its subroutines in functions.hpp, less their _32 or _64
!   ARGUMENTS   x, or x and s

  use, intrinsic :: iso_c_binding
  use boys_detail_common
  implicit none
  private
  public :: rys

  interface rys
    pure subroutine rys_32(n, ARGUMENTS, roots, weights) bind(c, name=GLUE // "_32")
      import
      integer(c_int32_t), value, intent(in) :: n
      real(c_double), intent(in) :: ARGUMENTS
      real(c_double), intent(inout) :: roots(*), weights(*)
    end subroutine
    pure subroutine rys_64(n, ARGUMENTS, roots, weights) bind(c, name=GLUE // "_64")
      import
      integer(c_int64_t), value, intent(in) :: n
      real(c_double), intent(in) :: ARGUMENTS
      real(c_double), intent(inout) :: roots(*), weights(*)
    end subroutine
    module procedure with_status_32, with_status_64
  end interface

contains

  pure subroutine with_status_32(n, ARGUMENTS, roots, weights, stat)
    integer(c_int32_t), intent(in) :: n
    real(c_double), intent(in) :: ARGUMENTS
    real(c_double), intent(inout) :: roots(*), weights(*)
    class(*), intent(inout) :: stat
    call rys_32(n, ARGUMENTS, roots, weights)
    call report(int(merge(boys_ok, boys_bad_order, n >= 1 .and. n <= boys_max_roots), c_int), stat)
  end subroutine

  pure subroutine with_status_64(n, ARGUMENTS, roots, weights, stat)
    integer(c_int64_t), intent(in) :: n
    real(c_double), intent(in) :: ARGUMENTS
    real(c_double), intent(inout) :: roots(*), weights(*)
    class(*), intent(inout) :: stat
    call with_status_32(narrowed(n), ARGUMENTS, roots, weights, stat)
  end subroutine

#undef GLUE
