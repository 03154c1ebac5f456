# Checks what find_package asked for against the targets that it got. Conan's package reads this too.

function(boys_check_request)
  set(faults "")
  foreach(name IN LISTS boys_FIND_COMPONENTS)
    string(REGEX REPLACE "^boys::" "" part "${name}")
    string(TOUPPER "${part}" option)
    set(fault "")
    if(TARGET boys::${part})
      set(boys_${name}_FOUND TRUE PARENT_SCOPE)
    elseif(part MATCHES "^(c|cp2k|fortran|libcint)$")
      set(fault "The component ${name} is not installed. Build boys with -DBOYS_BUILD_${option}=ON. ")
    else()
      set(fault "There is no component ${name}. The components are c, compiled, cp2k, fortran and libcint. ")
    endif()
    if(fault)
      set(boys_${name}_FOUND FALSE PARENT_SCOPE)
      if(boys_FIND_REQUIRED_${name})
        string(APPEND faults "${fault}")
      endif()
    endif()
  endforeach()

  # Conan's version file does not look at the upper end of a range.
  if(boys_FIND_VERSION_RANGE AND (boys_VERSION VERSION_GREATER boys_FIND_VERSION_MAX OR
     (boys_VERSION VERSION_EQUAL boys_FIND_VERSION_MAX AND boys_FIND_VERSION_RANGE_MAX MATCHES "^EXCLUDE$")))
    string(APPEND faults "Its version, ${boys_VERSION}, is outside ${boys_FIND_VERSION_RANGE}.")
  endif()

  if(faults)
    set(boys_FOUND FALSE PARENT_SCOPE)
    set(boys_NOT_FOUND_MESSAGE "${faults}" PARENT_SCOPE)
  endif()
endfunction()

boys_check_request()
