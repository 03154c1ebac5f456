! Wrappers that pass on their own optional arguments, to every procedure that has one. It is built
! for each pair of COUNT_KIND and STAT_KIND.
program absent
  use, intrinsic :: iso_fortran_env, only: real128
  use boys
  implicit none
  integer(COUNT_KIND), parameter :: two = 2
  integer(STAT_KIND) :: status
  integer :: which
  real(8) :: f(0:2), w(2), table(1, 0:2), real_v(1, 3)
  complex(8) :: c(0:2), complex_table(1, 0:2), v(1, 3)
  real(real128) :: q(0:2), quad_table(1, 0:2)

  do which = 1, 43
    call check(which)
    call check(which, status)
    call check(which, n=two)
    call check(which, status, two)
  end do

contains

  subroutine check(which, stat, n)
    integer, intent(in) :: which
    integer(STAT_KIND), intent(out), optional :: stat
    integer(COUNT_KIND), intent(in), optional :: n
    real(8), parameter :: x = 1.5d0, p = 0.25d0
    complex(8), parameter :: z = (1.5d0, 0.1d0)
    real(real128), parameter :: y = 1.5_real128
    if (present(stat)) stat = -1
    f = 0; c = 0; q = 0; table = 0; complex_table = 0; quad_table = 0
    select case (which)
    case (1); call boys_f_all(two, x, f, stat)
    case (2); call boys_f_all(x, f, stat, n)
    case (3); call boys_f_batch([x], table, stat, n)
    case (4); call boys_f_all(two, z, c, stat)
    case (5); call boys_f_all(z, c, stat, n)
    case (6); call boys_f_batch([z], complex_table, stat, n)
    case (7); call boys_f_all(two, y, q, stat)
    case (8); call boys_f_all(y, q, stat, n)
    case (9); call boys_f_batch([y], quad_table, stat, n)
    case (10); call boys_scaled_f_all(two, x, f, stat)
    case (11); call boys_scaled_f_all(x, f, stat, n)
    case (12); call boys_scaled_f_batch([x], table, stat, n)
    case (13); call boys_scaled_f_all(two, z, c, stat)
    case (14); call boys_scaled_f_all(z, c, stat, n)
    case (15); call boys_scaled_f_batch([z], complex_table, stat, n)
    case (16); call boys_scaled_f_all(two, y, q, stat)
    case (17); call boys_scaled_f_all(y, q, stat, n)
    case (18); call boys_scaled_f_batch([y], quad_table, stat, n)
    case (19); call boys_long_range_f_all(two, x, p, f, stat)
    case (20); call boys_long_range_f_all(x, p, f, stat, n)
    case (21); call boys_long_range_f_batch([x], [p], table, stat, n)
    case (22); call boys_short_range_f_all(two, x, p, f, stat)
    case (23); call boys_short_range_f_all(x, p, f, stat, n)
    case (24); call boys_short_range_f_batch([x], [p], table, stat, n)
    case (25); call boys_yukawa_f_all(two, x, p, f, stat)
    case (26); call boys_yukawa_f_all(x, p, f, stat, n)
    case (27); call boys_yukawa_f_batch([x], [p], table, stat, n)
    case (28); call boys_slater_f_all(two, x, p, f, stat)
    case (29); call boys_slater_f_all(x, p, f, stat, n)
    case (30); call boys_slater_f_batch([x], [p], table, stat, n)
    case (31); call boys_rys_roots(two, x, f, w, stat)
    case (32); call boys_long_range_rys_roots(two, x, p, f, w, stat)
    case (33); call boys_short_range_rys_roots(two, x, p, f, w, stat)
    case (34); call boys_rys_roots(two, z, c, v(1, :), stat)
    case (35); call boys_scaled_rys_roots(two, z, c, v(1, :), stat)
    case (36); call boys_rys_batch(two, [x], table, real_v, stat, n)
    case (37); call boys_rys_batch(two, [z], complex_table, v, stat, n)
    case (38); call boys_scaled_rys_batch(two, [z], complex_table, v, stat, n)
    case (39); call boys_yukawa_rys_roots(two, x, p, f, w, stat)
    case (40); call boys_slater_rys_roots(two, x, p, f, w, stat)
    case (41); call boys_truncated_f_all(two, x, p, f, stat)
    case (42); call boys_truncated_f_all(x, p, f, stat, n)
    case (43); call boys_truncated_f_batch([x], [p], table, stat, n)
    end select
    if (.not. f(1) + real(c(1)) + q(1) + table(1, 1) + real(complex_table(1, 1)) &
        + quad_table(1, 1) > 0) call fail(which, 'no result')
    if (present(stat)) then
      if (stat /= boys_ok) call fail(which, 'no status')
    end if
  end subroutine

  subroutine fail(which, what)
    integer, intent(in) :: which
    character(*), intent(in) :: what
    print *, 'call', which, ': ', what
    error stop
  end subroutine

end program
