# Warnings for our own targets. The presets make them errors; nothing reaches a consumer.
function(boys_warnings target)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM")
    target_compile_options(
      ${target} PRIVATE $<$<COMPILE_LANGUAGE:CXX>:-Wall -Wextra -Wpedantic -Wshadow -Wconversion
                        $<$<BOOL:${BOYS_WARNINGS_AS_ERRORS}>:-Werror>>)
  endif()
endfunction()
