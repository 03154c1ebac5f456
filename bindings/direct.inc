! The four specific procedures of a generic one that begins with an integer and ends with `stat`,
! one for each pair of kinds. They are C functions, so that the call costs no more than C's: a
! Fortran procedure in between takes a tenth longer. Only two may declare `stat` optional, or a
! call without it would be ambiguous, but each accepts an absent one. The including file defines:
!
!   ENTRY       their names in functions.hpp, less the ending
!   COUNT       the name of the integer
!   ARGUMENTS   the names of the inputs, of the type NUMBER
!   RESULTS     the names of the outputs, of that type, and BOUNDS their bounds

    pure subroutine direct_4_4(COUNT, ARGUMENTS, RESULTS, stat) bind(c, name=ENTRY // "_4_4")
      import
      integer(c_int32_t), value, intent(in) :: COUNT
      NUMBER, intent(in) :: ARGUMENTS
      NUMBER, dimension(BOUNDS), intent(inout) :: RESULTS
      integer(c_int32_t), intent(inout), optional :: stat
    end subroutine
    pure subroutine direct_8_8(COUNT, ARGUMENTS, RESULTS, stat) bind(c, name=ENTRY // "_8_8")
      import
      integer(c_int64_t), value, intent(in) :: COUNT
      NUMBER, intent(in) :: ARGUMENTS
      NUMBER, dimension(BOUNDS), intent(inout) :: RESULTS
      integer(c_int64_t), intent(inout), optional :: stat
    end subroutine
    pure subroutine direct_4_8(COUNT, ARGUMENTS, RESULTS, stat) bind(c, name=ENTRY // "_4_8")
      import
      integer(c_int32_t), value, intent(in) :: COUNT
      NUMBER, intent(in) :: ARGUMENTS
      NUMBER, dimension(BOUNDS), intent(inout) :: RESULTS
      integer(c_int64_t), intent(inout) :: stat
    end subroutine
    pure subroutine direct_8_4(COUNT, ARGUMENTS, RESULTS, stat) bind(c, name=ENTRY // "_8_4")
      import
      integer(c_int64_t), value, intent(in) :: COUNT
      NUMBER, intent(in) :: ARGUMENTS
      NUMBER, dimension(BOUNDS), intent(inout) :: RESULTS
      integer(c_int32_t), intent(inout) :: stat
    end subroutine

#undef ENTRY
#undef COUNT
#undef RESULTS
#undef BOUNDS
