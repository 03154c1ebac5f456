include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# The headers alone suit every architecture, so their package files go under share.
set(package ${CMAKE_INSTALL_DATADIR}/cmake/boys)
set(architecture ARCH_INDEPENDENT)
if(TARGET boys_c OR TARGET boys_libcint)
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
if(TARGET boys_fortran)
  install(DIRECTORY ${PROJECT_BINARY_DIR}/bindings/modules/fortran/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}
          FILES_MATCHING PATTERN *.mod)
  install(DIRECTORY ${PROJECT_BINARY_DIR}/bindings/modules/libboys DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/boys
          FILES_MATCHING PATTERN *.mod)
  install(TARGETS boys_libboys EXPORT boysCompiled INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/boys/libboys)
  boys_install_part(boysCompiled boys_c boys_fortran)
  set(libraries " -L\${libdir} -lboys_fortran -lboys_c -lm")
elseif(TARGET boys_c)
  boys_install_part(boysCompiled boys_c)
  set(libraries " -L\${libdir} -lboys_c -lm")
endif()
if(TARGET boys_libcint) # pkg-config does not name it: a program takes it only by choice.
  boys_install_part(boysLibcint boys_libcint)
endif()

# Code written for one release works with every later one.
write_basic_package_version_file(${PROJECT_BINARY_DIR}/boysConfigVersion.cmake
                                 COMPATIBILITY AnyNewerVersion ${architecture})
install(FILES ${CMAKE_CURRENT_LIST_DIR}/boysConfig.cmake ${PROJECT_BINARY_DIR}/boysConfigVersion.cmake
        DESTINATION ${package})

# The paths are relative to the file itself, so that the installed tree can be moved.
file(RELATIVE_PATH include_path ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
file(RELATIVE_PATH library_path ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_LIBDIR})
configure_file(${CMAKE_CURRENT_LIST_DIR}/boys.pc.in ${PROJECT_BINARY_DIR}/boys.pc @ONLY)
if(TARGET boys_libcint AND NOT TARGET boys_c)
  # The drop-in alone keeps a file that is there, since that may name the C library.
  install(CODE "
    get_filename_component(folder \"${CMAKE_INSTALL_DATADIR}/pkgconfig\" ABSOLUTE
                           BASE_DIR \"\${CMAKE_INSTALL_PREFIX}/\")
    if(NOT EXISTS \"\$ENV{DESTDIR}\${folder}/boys.pc\")
      file(INSTALL \"${PROJECT_BINARY_DIR}/boys.pc\" DESTINATION \"\${folder}\")
    endif()")
else()
  install(FILES ${PROJECT_BINARY_DIR}/boys.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)
endif()
