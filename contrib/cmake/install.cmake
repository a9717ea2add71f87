# What cmake --install and the Debian package hold.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# A deal.II outside the system's folders must still be found.
set_target_properties(duofrac PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS duofrac)

set(data_dir ${CMAKE_INSTALL_DATADIR}/duofrac)
install(DIRECTORY prm contrib/example DESTINATION ${data_dir})
install(FILES README.md TYPE DOC)
install(DIRECTORY doc TYPE DOC)
install(DIRECTORY ${PROJECT_BINARY_DIR}/html TYPE DOC OPTIONAL) # if contrib/docs has run

if(DUOFRAC_PYTHON)
  set(plot_interpreter ${DUOFRAC_PYTHON})
else()
  set(plot_interpreter "/usr/bin/env python3")
endif()
file(RELATIVE_PATH data_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/duofrac)
configure_file(${CMAKE_CURRENT_LIST_DIR}/duofrac-plot.in package/duofrac-plot @ONLY)
install(PROGRAMS ${PROJECT_BINARY_DIR}/package/duofrac-plot TYPE BIN)
install(DIRECTORY contrib/duofrac_plot DESTINATION ${data_dir} PATTERN __pycache__ EXCLUDE)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/duofrac)
install(TARGETS libduofrac EXPORT duofrac-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/duofrac TYPE INCLUDE)
install(EXPORT duofrac-targets NAMESPACE duofrac:: DESTINATION ${package_dir})
string(TOUPPER ${CMAKE_BUILD_TYPE} build_type)
separate_arguments(user_flags UNIX_COMMAND "${DEAL_II_CXX_FLAGS} ${DEAL_II_CXX_FLAGS_${build_type}}")
configure_file(${CMAKE_CURRENT_LIST_DIR}/duofrac-config.cmake.in package/duofrac-config.cmake @ONLY)
# A program that asks for an earlier version gets this one: see doc/installation.md.
write_basic_package_version_file(package/duofrac-config-version.cmake
  COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/package/duofrac-config.cmake
  ${PROJECT_BINARY_DIR}/package/duofrac-config-version.cmake DESTINATION ${package_dir})

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The duofrac maintainers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Parallel phase-field simulator of hydraulic fracture")
set(CPACK_PACKAGE_DESCRIPTION "The program, its plotting command, example cases and C++ library.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "openmpi-bin, python3, python3-numpy, python3-matplotlib")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libopenblas0-serial)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libdeal.ii-dev, libmuparser-dev, libicu-dev, cmake, g++")
include(CPack)
