! The body of a module with the generic name rys, for one kind of rule. libboys.F90 defines ENTRY,
! ARGUMENTS and NUMBER, as direct.inc describes them.

  use, intrinsic :: iso_c_binding
  implicit none
  private
  public :: rys

  interface rys
#define COUNT n
#define RESULTS roots, weights
#define BOUNDS *
#include "direct.inc"
  end interface
