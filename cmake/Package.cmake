# What is installed, and the Debian package of it.

install(TARGETS poise)
install(DIRECTORY examples DESTINATION "${CMAKE_INSTALL_DATADIR}/poise")
install(DIRECTORY docs DESTINATION "${CMAKE_INSTALL_DOCDIR}")
install(FILES README.md LICENSE CITATION.cff DESTINATION "${CMAKE_INSTALL_DOCDIR}")
install(FILES packaging/completion.bash RENAME poise
  DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")

add_custom_command(TARGET poise POST_BUILD VERBATIM
  COMMAND "${PROJECT_SOURCE_DIR}/packaging/manual" "$<TARGET_FILE:poise>" "${PROJECT_BINARY_DIR}/poise.1")
install(FILES "${PROJECT_BINARY_DIR}/poise.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")

# The library is the folders' archives, each before those that it uses. Only one header is public.
set(POISE_ARCHIVES api render verbs proofs formats design classify kinematics algebra base)
list(TRANSFORM POISE_ARCHIVES PREPEND poise_)

install(TARGETS ${POISE_ARCHIVES} ARCHIVE DESTINATION "${CMAKE_INSTALL_LIBDIR}/poise")
install(DIRECTORY include/poise TYPE INCLUDE)
include(CMakePackageConfigHelpers)
set(config "${CMAKE_INSTALL_LIBDIR}/cmake/poise")
configure_package_config_file(cmake/poiseConfig.cmake.in poiseConfig.cmake
  INSTALL_DESTINATION "${config}" PATH_VARS CMAKE_INSTALL_LIBDIR CMAKE_INSTALL_INCLUDEDIR)
write_basic_package_version_file(poiseConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/poiseConfig.cmake" "${PROJECT_BINARY_DIR}/poiseConfigVersion.cmake"
  DESTINATION "${config}")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Poise developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Decides whether a linkage can be balanced, and designs the balance")
set(CPACK_PACKAGE_DESCRIPTION "Exact conditions and proved verdicts for force and dynamic balance,
with simulation, optimal counterweights and reports.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# For linking against the library.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libflint-dev, libflint-arb-dev, libcalcium-dev, libginac-dev, \
libfmt-dev, libyaml-cpp-dev, libnlopt-dev, libtinyxml2-dev, libtbb-dev")
include(CPack)
