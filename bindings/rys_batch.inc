! The body of a module with the generic name rys_batch, for one type. libboys.F90 defines:
!
!   GLUE        the name of its subroutine in functions.hpp
!   NUMBER      the type

  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: int32, int64
  use boys_detail_common
  implicit none
  private
  public :: rys_batch

  interface rys_batch
    module procedure batch_32, batch_64
  end interface

  interface
    pure subroutine glue(n, z, count, roots, weights, stride, step, status) bind(c, name=GLUE)
      import
      integer(c_int), value, intent(in) :: n
      integer(c_size_t), value, intent(in) :: count, stride, step
      NUMBER, intent(in) :: z(*)
      NUMBER, intent(inout) :: roots(*), weights(*)
      integer(c_int), intent(out) :: status
    end subroutine
  end interface

contains

  pure subroutine batch_32(n, z, roots, weights, stat, dim)
    integer(int32), intent(in) :: n
    NUMBER, intent(in), contiguous :: z(:)
    NUMBER, dimension(:, :), intent(inout), contiguous :: roots, weights
    class(*), intent(inout), optional :: stat
    class(*), intent(in), optional :: dim
    integer(c_size_t) :: apart(2)
    integer(c_int) :: along, status
    along = 2
    if (present(dim)) along = narrowed(integer_value(dim))
    apart = [single, size(roots, 1, c_size_t)]
    status = boys_bad_stride
    if ((along == 1 .or. along == 2) .and. all(shape(roots) == shape(weights))) then
      if (size(roots, 3 - along, c_size_t) >= size(z, kind=c_size_t)) then
        if (size(roots, along) == 0 .or. n < 1) then
          status = boys_bad_order
        else ! Too many roots for the room count as too many for the library.
          call glue(int(merge(n, int(boys_max_roots + 1, int32), n <= size(roots, along)), c_int), z, &
                    size(z, kind=c_size_t), roots, weights, apart(along), apart(3 - along), status)
        end if
      end if
    end if
    if (present(stat)) call report(status, stat)
  end subroutine

  pure subroutine batch_64(n, z, roots, weights, stat, dim)
    integer(int64), intent(in) :: n
    NUMBER, intent(in), contiguous :: z(:)
    NUMBER, dimension(:, :), intent(inout), contiguous :: roots, weights
    class(*), intent(inout), optional :: stat
    class(*), intent(in), optional :: dim
    call batch_32(narrowed(n), z, roots, weights, stat, dim)
  end subroutine

#undef GLUE
