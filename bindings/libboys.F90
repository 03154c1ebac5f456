! The Boys function for Fortran 2008. docs/reference.md describes the procedures.
!
!   boys_f(n, z)                           elemental: F_n(z)
!   call boys_f_all(order, z, out, stat)   out(m) = F_m(z), for out(0:*)
!   call boys_f_all(z, out, stat, n)       out(m) = F_m(z), for out(0:)
!   call boys_f_batch(z, out, stat, n)     out(i, m) = F_m(z(i)), for out(:, 0:)
!   call boys_rys_roots(n, x, roots, weights, stat)
!   call boys_rys_batch(n, z, roots, weights, stat, dim)
!
! Each family and type is a module of its own, made from family.inc. The module libboys gathers
! them.

module boys_detail_common
  use, intrinsic :: iso_c_binding, only: c_double, c_int, c_size_t
  use, intrinsic :: iso_fortran_env, only: int32, int64
  implicit none
  public ! whatever -fmodule-private says

  integer, parameter :: boys_max_order = 128, boys_max_roots = 32, boys_max_complex_roots = 13
  integer, parameter :: boys_max_truncated_order = 32
  integer, parameter :: boys_ok = 0, boys_bad_order = 1, boys_bad_stride = 2
  integer(c_int), parameter :: one_order = 0, batch = 1
  integer(c_size_t), parameter :: single = 1

  ! Some flags change even these kinds, which C shares. The compiler then stops, and shows the line.
  real(c_double), parameter :: a_double = 1
  integer(c_int), parameter :: an_int = 1
  integer, parameter :: kept_reals = merge(int32, -1, digits(a_double) == 53)
  integer, parameter :: kept_integers = merge(int32, -1, digits(an_int) == 31)
  integer(kept_reals) :: r ! boys: -freal-8-real-16, -freal-8-real-10 and -freal-8-real-4 cannot work
  integer(kept_integers) :: i ! boys: -finteger-4-integer-8 cannot work; -fdefault-integer-8 does
  private :: a_double, an_int, kept_reals, kept_integers, r, i

contains

  ! An order that is out of range stays so.
  elemental function narrowed(n)
    integer(int64), intent(in) :: n
    integer(int32) :: narrowed
    narrowed = int(max(-1_int64, min(n, boys_max_order + 1_int64)), int32)
  end function

  ! -1 for what is no integer.
  pure function integer_value(any)
    class(*), intent(in) :: any
    integer(int64) :: integer_value
    select type (any)
    type is (integer(int32))
      integer_value = any
    type is (integer(int64))
      integer_value = any
    class default
      integer_value = -1
    end select
  end function

  ! n, or without it the highest order for which there is room. An n that is too high for the room
  ! counts as above boys_max_order, which puts NaN in order 0. The result is -1, so that nothing is
  ! written, if there is no room or n is no integer. n and stat are class(*), since optional
  ! arguments of two kinds would be ambiguous.
  pure function top_order(room, n)
    integer(int64), intent(in) :: room
    class(*), intent(in), optional :: n
    integer(c_int) :: top_order
    integer(int64) :: wanted
    wanted = room - 1
    if (present(n)) wanted = integer_value(n)
    if (wanted >= room) wanted = merge(boys_max_order + 1, -1, room > 0)
    top_order = narrowed(wanted)
  end function

  pure subroutine report(status, stat)
    integer(c_int), intent(in) :: status
    class(*), intent(inout) :: stat
    select type (stat)
    type is (integer(int32))
      call set_32(stat, status)
    type is (integer(int64))
      call set_64(stat, status)
    end select
  end subroutine

  ! In a pure procedure, flang refuses an assignment to what was polymorphic.
  pure subroutine set_32(stat, status)
    integer(int32), intent(out) :: stat
    integer(c_int), intent(in) :: status
    stat = status
  end subroutine

  pure subroutine set_64(stat, status)
    integer(int64), intent(out) :: stat
    integer(c_int), intent(in) :: status
    stat = status
  end subroutine

end module

#define NUMBER complex(c_double_complex)
module boys_detail_plain_complex_module
#define GLUE "boys_detail_plain_complex"
#define ENTRY "boys_detail_f_all_complex"
#include "family.inc"
end module
module boys_detail_scaled_complex_module
#define GLUE "boys_detail_scaled_complex"
#define ENTRY "boys_detail_scaled_f_all_complex"
#include "family.inc"
end module

#define ARGUMENTS z
module boys_detail_complex_rys_module
#define ENTRY "boys_detail_rys_roots_complex"
#include "rys.inc"
end module
module boys_detail_scaled_rys_module
#define ENTRY "boys_detail_scaled_rys_roots_complex"
#include "rys.inc"
end module
#undef ARGUMENTS
module boys_detail_complex_rys_batch_module
#define GLUE "boys_detail_rys_batch_complex"
#include "rys_batch.inc"
end module
module boys_detail_scaled_rys_batch_module
#define GLUE "boys_detail_scaled_rys_batch_complex"
#include "rys_batch.inc"
end module
#undef NUMBER

#ifdef BOYS_REAL128
#define NUMBER real(real128)
module boys_detail_plain_quad_module
#define GLUE "boys_detail_plain_quad"
#define ENTRY "boys_detail_f_all_quad"
#include "family.inc"
end module
module boys_detail_scaled_quad_module
#define GLUE "boys_detail_scaled_quad"
#define ENTRY "boys_detail_scaled_f_all_quad"
#include "family.inc"
end module
#undef NUMBER
#endif

#define NUMBER real(c_double)
module boys_detail_plain_real_module
#define GLUE "boys_detail_plain_real"
#define ENTRY "boys_detail_f_all"
#include "family.inc"
end module
module boys_detail_scaled_real_module
#define GLUE "boys_detail_scaled_real"
#define ENTRY "boys_detail_scaled_f_all"
#include "family.inc"
end module

#define SECOND s
module boys_detail_long_range_module
#define GLUE "boys_detail_long_range"
#define ENTRY "boys_detail_long_range_f_all"
#include "family.inc"
end module
module boys_detail_short_range_module
#define GLUE "boys_detail_short_range"
#define ENTRY "boys_detail_short_range_f_all"
#include "family.inc"
end module
#undef SECOND

#define SECOND u
module boys_detail_yukawa_module
#define GLUE "boys_detail_yukawa"
#define ENTRY "boys_detail_yukawa_f_all"
#include "family.inc"
end module
module boys_detail_slater_module
#define GLUE "boys_detail_slater"
#define ENTRY "boys_detail_slater_f_all"
#include "family.inc"
end module
#undef SECOND

#define SECOND r
module boys_detail_truncated_module
#define GLUE "boys_detail_truncated"
#define ENTRY "boys_detail_truncated_f_all"
#define AFTER_0_3_0
#include "family.inc"
end module

#define ARGUMENTS x
module boys_detail_rys_module
#define ENTRY "boys_detail_rys_roots"
#define IN_0_3_0
#include "rys.inc"
end module
#undef ARGUMENTS
module boys_detail_rys_batch_module
#define GLUE "boys_detail_rys_batch"
#include "rys_batch.inc"
end module

#define ARGUMENTS x, s
module boys_detail_long_range_rys_module
#define ENTRY "boys_detail_long_range_rys_roots"
#define IN_0_3_0
#include "rys.inc"
end module
module boys_detail_short_range_rys_module
#define ENTRY "boys_detail_short_range_rys_roots"
#define IN_0_3_0
#include "rys.inc"
end module
#undef ARGUMENTS

#define ARGUMENTS x, u
module boys_detail_yukawa_rys_module
#define ENTRY "boys_detail_yukawa_rys_roots"
#include "rys.inc"
end module
module boys_detail_slater_rys_module
#define ENTRY "boys_detail_slater_rys_roots"
#include "rys.inc"
end module

module libboys
  use boys_detail_common, only: boys_max_order, boys_max_roots, boys_ok, boys_bad_order, &
    boys_bad_stride, boys_max_complex_roots, boys_max_truncated_order
  use boys_detail_rys_module, only: boys_rys_roots => rys
  use boys_detail_complex_rys_module, only: boys_rys_roots => rys
  use boys_detail_scaled_rys_module, only: boys_scaled_rys_roots => rys
  use boys_detail_rys_batch_module, only: boys_rys_batch => rys_batch
  use boys_detail_complex_rys_batch_module, only: boys_rys_batch => rys_batch
  use boys_detail_scaled_rys_batch_module, only: boys_scaled_rys_batch => rys_batch
  use boys_detail_long_range_rys_module, only: boys_long_range_rys_roots => rys
  use boys_detail_short_range_rys_module, only: boys_short_range_rys_roots => rys
  use boys_detail_yukawa_rys_module, only: boys_yukawa_rys_roots => rys
  use boys_detail_slater_rys_module, only: boys_slater_rys_roots => rys
  use boys_detail_plain_real_module, only: boys_f => f, &
    boys_f_all => f_all, boys_f_batch => f_batch
  use boys_detail_plain_complex_module, only: boys_f => f, &
    boys_f_all => f_all, boys_f_batch => f_batch
  use boys_detail_scaled_real_module, only: boys_scaled_f => f, &
    boys_scaled_f_all => f_all, boys_scaled_f_batch => f_batch
  use boys_detail_scaled_complex_module, only: boys_scaled_f => f, &
    boys_scaled_f_all => f_all, boys_scaled_f_batch => f_batch
#ifdef BOYS_REAL128
  use boys_detail_plain_quad_module, only: boys_f => f, &
    boys_f_all => f_all, boys_f_batch => f_batch
  use boys_detail_scaled_quad_module, only: boys_scaled_f => f, &
    boys_scaled_f_all => f_all, boys_scaled_f_batch => f_batch
#endif
  use boys_detail_long_range_module, only: boys_long_range_f => f, &
    boys_long_range_f_all => f_all, boys_long_range_f_batch => f_batch
  use boys_detail_short_range_module, only: boys_short_range_f => f, &
    boys_short_range_f_all => f_all, boys_short_range_f_batch => f_batch
  use boys_detail_yukawa_module, only: boys_yukawa_f => f, &
    boys_yukawa_f_all => f_all, boys_yukawa_f_batch => f_batch
  use boys_detail_slater_module, only: boys_slater_f => f, &
    boys_slater_f_all => f_all, boys_slater_f_batch => f_batch
  use boys_detail_truncated_module, only: boys_truncated_f => f, &
    boys_truncated_f_all => f_all, boys_truncated_f_batch => f_batch
  public
end module
