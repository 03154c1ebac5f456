! The body of a module with the generic names f, f_all and f_batch, for one family and type.
! boys.F90 defines:
!
!   GLUE        the name of its subroutine in fortran_glue.cpp
!   NUMBER      the type
!   SECOND      only for a screened operator: the name of its parameter

#ifdef SECOND
#define FIRST x
#define ARGUMENTS x, SECOND
#define LAST SECOND
#else
#define FIRST z
#define ARGUMENTS z
#define LAST z
#endif

  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: int32, int64, real128
  use boys_detail_common
  implicit none
  private
  public :: f, f_all, f_batch

  interface f
    module procedure one_32, one_64
  end interface
  interface f_all
    module procedure every_order
  end interface
  interface f_batch
    module procedure many_arguments
  end interface

  interface
    pure subroutine glue(shape, n, x, p, count, out, rows, status) bind(c, name=GLUE)
      import
      integer(c_int), value :: shape, n
      integer(c_size_t), value :: count, rows
      NUMBER, intent(in) :: x(*), p(*)
      NUMBER, intent(inout) :: out(*)
      integer(c_int), intent(out) :: status
    end subroutine
  end interface

contains

  elemental function one_32(n, ARGUMENTS) result(value)
    integer(int32), intent(in) :: n
    NUMBER, intent(in) :: ARGUMENTS
    NUMBER :: value, out(1)
    integer(c_int) :: status
    call glue(one_order, int(n, c_int), [FIRST], [LAST], single, out, single, status)
    value = out(1)
  end function

  elemental function one_64(n, ARGUMENTS) result(value)
    integer(int64), intent(in) :: n
    NUMBER, intent(in) :: ARGUMENTS
    NUMBER :: value
    value = one_32(narrowed(n), ARGUMENTS)
  end function

  pure subroutine every_order(ARGUMENTS, out, stat, n)
    NUMBER, intent(in) :: ARGUMENTS
    NUMBER, intent(inout), contiguous :: out(0:)
    class(*), intent(inout), optional :: stat
    class(*), intent(in), optional :: n
    integer(c_int) :: status
    call glue(all_orders, top_order(size(out, kind=int64), n), [FIRST], [LAST], single, out, &
              single, status)
    if (present(stat)) call report(status, stat)
  end subroutine

  pure subroutine many_arguments(ARGUMENTS, out, stat, n)
    NUMBER, dimension(:), intent(in), contiguous :: ARGUMENTS
    NUMBER, intent(inout), contiguous :: out(:, 0:)
    class(*), intent(inout), optional :: stat
    class(*), intent(in), optional :: n
    integer(c_int) :: status
    status = boys_bad_stride
    if (size(LAST) == size(FIRST)) then
      call glue(batch, top_order(size(out, 2, int64), n), FIRST, LAST, &
                size(FIRST, kind=c_size_t), out, size(out, 1, c_size_t), status)
    end if
    if (present(stat)) call report(status, stat)
  end subroutine

#undef GLUE
#undef FIRST
#undef ARGUMENTS
#undef LAST
