include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# The headers alone suit every architecture, so their package files go under share.
set(package ${CMAKE_INSTALL_DATADIR}/cmake/boys)
set(architecture ARCH_INDEPENDENT)
if(TARGET boys_c OR TARGET boys_libcint OR TARGET boys_cp2k)
  set(package ${CMAKE_INSTALL_LIBDIR}/cmake/boys)
  set(architecture "")
endif()

# boys_install_part(NAME TARGET...), for boysConfig.cmake to load.
function(boys_install_part name)
  install(TARGETS ${ARGN} EXPORT ${name} INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT ${name} NAMESPACE boys:: DESTINATION ${package})
endfunction()

install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/boys DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/boys)
boys_install_part(boysHeaders boys)
set(libraries "")
if(TARGET boys_c)
  boys_install_part(boysC boys_c)
  set(libraries " -L\\\${libdir} -lboys_c -lm")
endif()
if(TARGET boys_fortran)
  install(DIRECTORY ${PROJECT_BINARY_DIR}/bindings/modules/fortran/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}
          FILES_MATCHING PATTERN *.mod)
  install(DIRECTORY ${PROJECT_BINARY_DIR}/bindings/modules/libboys DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/boys
          FILES_MATCHING PATTERN *.mod)
  install(TARGETS boys_libboys EXPORT boysFortran INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/boys/libboys)
  boys_install_part(boysFortran boys_fortran)
  string(REPLACE -lboys_c "-lboys_fortran -lboys_c" libraries "${libraries}")
endif()
# pkg-config does not name the drop-ins: a program takes one only by choice.
if(TARGET boys_libcint)
  boys_install_part(boysLibcint boys_libcint)
endif()
if(TARGET boys_cp2k)
  boys_install_part(boysCp2k boys_cp2k)
endif()

# Code written for one release works with every later one.
write_basic_package_version_file(${PROJECT_BINARY_DIR}/boysConfigVersion.cmake
                                 COMPATIBILITY AnyNewerVersion ${architecture})
install(FILES ${CMAKE_CURRENT_LIST_DIR}/boysConfig.cmake ${CMAKE_CURRENT_LIST_DIR}/boysRequest.cmake
              ${CMAKE_CURRENT_LIST_DIR}/boysCompiled.cmake ${PROJECT_BINARY_DIR}/boysConfigVersion.cmake
        DESTINATION ${package})

configure_file(${CMAKE_CURRENT_LIST_DIR}/pkgconfig.cmake.in ${PROJECT_BINARY_DIR}/pkgconfig.cmake @ONLY)
install(SCRIPT ${PROJECT_BINARY_DIR}/pkgconfig.cmake)
