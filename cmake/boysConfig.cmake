# Each part has a file of its own, so that builds with different options can share a prefix.
include("${CMAKE_CURRENT_LIST_DIR}/boysHeaders.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/boysCompiled.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/boysC.cmake" OPTIONAL)
include("${CMAKE_CURRENT_LIST_DIR}/boysFortran.cmake" OPTIONAL)
include("${CMAKE_CURRENT_LIST_DIR}/boysLibcint.cmake" OPTIONAL)
include("${CMAKE_CURRENT_LIST_DIR}/boysCp2k.cmake" OPTIONAL)
include("${CMAKE_CURRENT_LIST_DIR}/boysRequest.cmake")
