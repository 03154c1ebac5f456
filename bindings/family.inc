! The body of a module with the generic names f, f_all and f_batch, for one family and type.
! libboys.F90 defines:
!
!   GLUE        the name of its subroutine in fortran_glue.cpp
!   ENTRY       the name of its subroutines for F_all, for direct.inc
!   NUMBER      the type
!   SECOND      only for a screened operator: the name of its parameter
!   AFTER_0_3_0 only for a family that that release lacked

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
  public :: within_room ! so that it is not inlined, with its stack frame, into every_order

  interface f
    module procedure one_32, one_64
  end interface
  interface f_all
#define COUNT order
#define RESULTS out
#define BOUNDS 0:*
#include "direct.inc"
    module procedure every_order
  end interface
  interface f_batch
    module procedure many_arguments
  end interface

  interface
    pure subroutine glue(shape, n, x, p, count, out, rows, status) bind(c, name=GLUE)
      import
      integer(c_int), value, intent(in) :: shape, n
      integer(c_size_t), value, intent(in) :: count, rows
      NUMBER, intent(in) :: x(*), p(*)
      NUMBER, intent(inout) :: out(*)
      integer(c_int), intent(out) :: status
    end subroutine
  end interface

#ifndef AFTER_0_3_0
#define RETIRED_32 all_with_status_32
#define RETIRED_64 all_with_status_64
#define RESULTS out
#include "retired/with_status_interface.inc"
#endif
#undef AFTER_0_3_0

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
    ! The usual call of an integral code goes straight on.
    if (present(n) .and. .not. present(stat)) then
      select type (n)
      type is (integer(int32))
        if (n < size(out, kind=int64)) then
          call direct_4_4(n, ARGUMENTS, out)
          return
        end if
      type is (integer(int64))
        if (n < size(out, kind=int64)) then
          call direct_8_8(n, ARGUMENTS, out)
          return
        end if
      end select
    end if
    call within_room(size(out, kind=int64), ARGUMENTS, out, stat, n)
  end subroutine

  pure subroutine within_room(room, ARGUMENTS, out, stat, n)
    integer(int64), value, intent(in) :: room
    NUMBER, intent(in) :: ARGUMENTS
    NUMBER, intent(inout) :: out(0:*)
    class(*), intent(inout), optional :: stat
    class(*), intent(in), optional :: n
    integer(c_int) :: status
    call direct_4_4(top_order(room, n), ARGUMENTS, out, status)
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
