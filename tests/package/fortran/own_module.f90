! A code that has a module boys of its own.
module boys
  implicit none
  real(8), parameter :: third = 1d0 / 3
end module
