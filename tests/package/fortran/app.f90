program app
  use, intrinsic :: iso_fortran_env, only: int64, real128
  use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
  use boys
  implicit none
  real(8) :: x(2) = [0.5d0, 117d0], f(2, 0:8)
  complex(8) :: value
  real(8) :: row(0:8), wide(3, 0:8), huge_order(0:129), many(1000), table(1000, 0:12)
  complex(8) :: z(2) = [(0d0, 0d0), (-12d0, 5d0)], values(0:2), both(2, 0:2)
  real(8), parameter :: real_want = 1.847499185320196844d-14
  complex(8), parameter :: want = (-344.98959390577188386d0, 5608.2970328534467455d0)
  real(8) :: work(0:50)
  complex(8) :: r(3, 2), w(3, 2)
  real(real128) :: quad(0:1)
  real(real128), parameter :: e = 2.718281828459045235360287471352662498_real128
  integer :: stat, i

  call boys_f_batch(x, f)
  value = boys_f(2, (-12d0, 5d0))

  call check('batch', f(2, 8) / real_want)
  call check('complex', abs(value / want - 1) + 1)
  row = boys_f([(i, i = 0, 8)], 117d0)
  call check('elemental', row(8) / real_want)
  call check('scaled', boys_scaled_f(8, 117d0) / exp(117d0) / real_want)
  call check('scaled complex', abs(boys_scaled_f(2, z(2)) / exp(z(2)) / want - 1) + 1)
  call boys_f_all(117d0, f(1, :))
  call check('all, into a strided section', f(1, 8) / real_want)
  call boys_scaled_f_all(117d0, row, stat)
  call check('scaled all', row(8) / exp(117d0) / real_want + stat)
  call boys_f_all(z(2), values)
  call check('complex all', abs(values(2) / want - 1) + 1)
  call boys_scaled_f_all(z(2), values)
  call check('scaled complex all', abs(values(2) / exp(z(2)) / want - 1) + 1)
  call boys_f_batch(z, both)
  call check('complex batch', abs(both(2, 2) / want - 1) + 1)
  call boys_scaled_f_batch(z, both)
  call check('scaled complex batch', abs(both(2, 2) / exp(z(2)) / want - 1) + 1)
  wide = 1
  call boys_scaled_f_batch(x, wide)
  call check('scaled batch', wide(2, 8) / exp(117d0) / real_want)
  call check('spare rows', wide(3, 4))

  call boys_f_all(1d0, huge_order, stat)
  if (stat /= boys_bad_order) error stop 'bad order'
  call boys_f_batch(x, wide(1:1, 0:0), stat)
  if (stat /= boys_bad_stride) error stop 'too few rows'

  ! A work array that is longer than the order.
  work = 7
  call boys_f_all(117d0, work, n=8)
  call check('an order of its own', work(8) / real_want * work(9) / 7)
  call with_optional_status(3)
  call with_optional_status(51, stat)
  if (stat /= boys_bad_order) error stop 'an order beyond the array'
  call boys_f_all(1d0, work(0:4), n=5)
  if (.not. ieee_is_nan(work(0))) error stop 'no NaN for an order beyond the array'
  work = 7
  call boys_f_all(1d0, work(1:0), n=0)
  if (any(work /= 7)) error stop 'a write to an empty array'
  call with_optional_status(3)
  wide = 7
  call boys_f_batch(x, wide, stat, 0)
  call check('a batch with an order', wide(2, 0) / work(0) * wide(2, 1) / 7 + stat)
  if (.not. ieee_is_nan(boys_f(2_int64**32, 1d0))) error stop 'a huge order'

  ! The order first.
  work = 7
  call boys_f_all(8, 117d0, work)
  call check('the order first', work(8) / real_want * work(9) / 7)
  call boys_scaled_f_all(8_int64, 117d0, many, stat)
  call check('an array from 1', many(9) / exp(117d0) / real_want + stat)
  call boys_f_all(2_int64, z(2), values)
  call check('complex, the order first', abs(values(2) / want - 1) + 1)
  call boys_scaled_f_all(2, z(2), values)
  call check('scaled complex, the order first', abs(values(2) / exp(z(2)) / want - 1) + 1)
  call boys_long_range_f_all(8, 117d0, 0.1d0, work)
  call boys_short_range_f_all(8_int64, 117d0, 0.1d0, row)
  call check('the ranges, the order first', (work(8) + row(8)) / real_want)
  call boys_yukawa_f_all(0, 1d0, 0.25d0, work)
  call boys_slater_f_all(0, 1d0, 0.25d0, work(1:))
  call check('Yukawa, the order first', work(0) / 0.26583644927432515381d0)
  call check('Slater, the order first', work(1) / 0.23776300265501646430d0)
  work = 7
  call boys_f_all(-1, 1d0, work, stat)
  call boys_f_all(-2_int64**32, 1d0, work)
  if (stat /= boys_bad_order .or. any(abs(work - 7) > 0)) error stop 'a negative order'
  call boys_f_all(2_int64**32, 1d0, work)
  if (.not. ieee_is_nan(work(0)) .or. any(abs(work(1:) - 7) > 0)) error stop 'a huge first order'

  call boys_rys_roots(2, 1.5d0, row, work)
  call check('Rys', row(1) / 0.67015466900562641d0 * work(1) / 0.15247364058029169d0)
  call boys_long_range_rys_roots(2_int64, 6d0, 0.25d0, row, work, stat)
  call check('long-range Rys', 4 * row(1) / 0.67015466900562641d0 + stat)
  call boys_short_range_rys_roots(4_int64, 100d0, 0.25d0, row, work)
  call check('short-range Rys', row(3) / 0.34257584079175864d0)
  call boys_yukawa_rys_roots(2, 1d0, 0.25d0, row, work)
  call check('Yukawa Rys', sum(work(0:1)) / 0.26583644927432515381d0)
  call boys_slater_rys_roots(2_int64, 1d0, u=0.25d0, roots=row, weights=work)
  call check('Slater Rys', sum(work(0:1)) / 0.23776300265501646430d0)
  call boys_rys_roots(boys_max_roots + 1, 1d0, row, work, stat)
  if (stat /= boys_bad_order .or. .not. ieee_is_nan(work(0))) error stop 'too many roots'

  call boys_rys_roots(2, z(2), r(:, 1), w(:, 1))
  call check('complex Rys', abs(sum(w(1:2, 1) * r(1:2, 1)**2) / want - 1) + 1)
  call boys_scaled_rys_roots(2_int64, z(2), r(:, 1), w(:, 1), stat)
  call check('scaled Rys', abs(sum(w(1:2, 1) * r(1:2, 1)**2) / exp(z(2)) / want - 1) + 1 + stat)
  call boys_rys_batch(2, z, r, w)
  call check('a batch of rules', abs(sum(w(2, :) * r(2, :)**2) / want - 1) + 1)
  call boys_scaled_rys_batch(2_int64, z, r, w, stat, dim=1)
  call check('rules in columns', abs(sum(w(1:2, 2) * r(1:2, 2)**2) / exp(z(2)) / want - 1) + 1 + stat)
  call boys_rys_batch(5, x, f, table(1:2, 0:8))
  call check('a real batch of rules', sum(table(2, 0:4) * f(2, 0:4)**8) / real_want)
  call boys_rys_batch(3, z, r, w, stat)
  if (stat /= boys_bad_order .or. .not. ieee_is_nan(real(r(2, 1)))) error stop 'no room for roots'
  call boys_rys_batch(1, z, r(1:1, :), w(1:1, :), stat)
  if (stat /= boys_bad_stride) error stop 'no room for rules'
  call boys_rys_roots(boys_max_complex_roots + 1, z(2), r(:, 1), w(:, 1), stat)
  if (stat /= boys_bad_order) error stop 'too many complex roots'

  call check('Yukawa', boys_yukawa_f(0, 1d0, 0.25d0) / 0.26583644927432515381d0)
  call boys_slater_f_all(1d0, 0.25d0, row)
  call check('Slater', row(0) / 0.23776300265501646430d0)
  call boys_long_range_f_batch(x, [0.1d0, 0.1d0], f)
  call check('the ranges', (f(2, 8) + boys_short_range_f(8, 117d0, s=0.1d0)) / real_want)
  call boys_yukawa_f_batch(x, [0.1d0], f, stat)
  if (stat /= boys_bad_stride) error stop 'too few parameters'

  call check('truncated', boys_truncated_f(3, 20d0, r=2d0) / 1.0345436495730141217d-5)
  call boys_truncated_f_all(3, 20d0, 2d0, work, stat)
  call boys_truncated_f_batch([1d0, 20d0], [2d0, 2d0], f)
  call check('truncated, every shape', (work(3) + f(2, 3)) / 2.0690872991460282434d-5 + stat)
  call boys_truncated_f_all(boys_max_truncated_order + 1, 20d0, 2d0, many, stat)
  if (stat /= boys_bad_order .or. .not. ieee_is_nan(many(1))) error stop 'too many truncated orders'

  call boys_f_all(1.0_real128, quad)
  if (abs(quad(0) - 0.746824132812427025399467436131853005_real128) > 2d-33) error stop 'real128'
  call boys_f_all(1, 1.0_real128, quad)
  if (abs(boys_scaled_f(1, 1.0_real128) - quad(1) * e) > 2d-33) error stop 'real128'

  ! Floating-point traps are on.
  many = [(2d0**(i - 400), i = 1, 1000)]
  call boys_f_batch(many, table)
  call check('a tiny argument', table(1, 12) * 25)

contains

  subroutine with_optional_status(n, status)
    integer, intent(in) :: n
    integer, intent(out), optional :: status
    call boys_f_all(117d0, work, status, n)
  end subroutine

  subroutine check(what, ratio)
    character(*), intent(in) :: what
    real(8), intent(in) :: ratio
    if (abs(ratio - 1) < 4d-15) return
    print *, what, ' is wrong'
    error stop
  end subroutine

end program
