program compare
  implicit none
  real(8) :: x, old(0:16), new(0:16), worst = 0, start, middle, finish
  integer :: i, n

  do n = 0, 16
    do i = 0, 1000
      x = (i / 100d0)**2
      call old_fmt(n, x, old)
      call fmt(n, x, new)
      if (.not. all(new(0:n) > 0)) error stop 'not a number'
      worst = max(worst, maxval(abs(old(0:n) / new(0:n) - 1)))
    end do
  end do
  print *, 'largest relative difference:', worst
  if (.not. worst < 1d-13) error stop

  call cpu_time(start)
  do i = 1, 1000000; call old_fmt(2, i * 1d-4, old); end do
  call cpu_time(middle)
  do i = 1, 1000000; call fmt(2, i * 1d-4, new); end do
  call cpu_time(finish)
  print *, 'ns for a call, old and new:', 1d3 * (middle - start), 1d3 * (finish - middle)
end program
