include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# The headers alone suit every architecture, so their package files go under share.
set(targets boys)
set(package_root ${CMAKE_INSTALL_DATADIR})
set(architecture ARCH_INDEPENDENT)
set(libraries "")
foreach(binding boys_c boys_fortran boys_libcint)
  if(TARGET ${binding})
    list(APPEND targets ${binding})
    if(NOT binding STREQUAL "boys_libcint") # A program takes that one only by choice.
      string(PREPEND libraries " -l${binding}")
    endif()
    set(package_root ${CMAKE_INSTALL_LIBDIR})
    set(architecture "")
  endif()
endforeach()

install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/boys DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
if(TARGET boys_fortran)
  install(DIRECTORY ${PROJECT_BINARY_DIR}/bindings/modules/fortran/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}
          FILES_MATCHING PATTERN *.mod)
  install(DIRECTORY ${PROJECT_BINARY_DIR}/bindings/modules/libboys DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/boys
          FILES_MATCHING PATTERN *.mod)
  install(TARGETS boys_libboys EXPORT boys INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/boys/libboys)
endif()
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/boys)
install(TARGETS ${targets} EXPORT boys INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT boys NAMESPACE boys:: FILE boysConfig.cmake DESTINATION ${package_root}/cmake/boys)

# Code written for one release works with every later one.
write_basic_package_version_file(${PROJECT_BINARY_DIR}/boysConfigVersion.cmake
                                 COMPATIBILITY AnyNewerVersion ${architecture})
install(FILES ${PROJECT_BINARY_DIR}/boysConfigVersion.cmake DESTINATION ${package_root}/cmake/boys)

# The paths are relative to the file itself, so that the installed tree can be moved.
file(RELATIVE_PATH include_path ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
file(RELATIVE_PATH library_path ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_LIBDIR})
if(libraries)
  set(libraries " -L\${libdir}${libraries} -lm")
endif()
configure_file(${CMAKE_CURRENT_LIST_DIR}/boys.pc.in ${PROJECT_BINARY_DIR}/boys.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/boys.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)
