program beside_own
  use boys, only: third
  use libboys, only: boys_f
  implicit none
  if (abs(boys_f(1, 0d0) - third) > 0) error stop
end program
