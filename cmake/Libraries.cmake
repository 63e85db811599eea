find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)

# FLINT has no CMake or pkg-config file. Version 3 holds Arb and Calcium; version 2 does not.
find_path(FLINT_INCLUDE_DIR flint/flint.h REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
add_library(flint INTERFACE)
target_include_directories(flint SYSTEM INTERFACE "${FLINT_INCLUDE_DIR}")
if(NOT EXISTS "${FLINT_INCLUDE_DIR}/flint/ca.h")
  find_library(ARB_LIBRARY NAMES flint-arb arb REQUIRED)
  find_library(CALCIUM_LIBRARY calcium REQUIRED)
  target_link_libraries(flint INTERFACE "${CALCIUM_LIBRARY}" "${ARB_LIBRARY}")
endif()
target_link_libraries(flint INTERFACE "${FLINT_LIBRARY}" "${GMP_LIBRARY}")

# Static where possible: loading these two takes as long as a small classification.
find_library(GINAC_LIBRARY NAMES libginac.a ginac REQUIRED)
find_library(CLN_LIBRARY NAMES libcln.a cln REQUIRED)
add_library(ginac INTERFACE)
target_link_libraries(ginac INTERFACE "${GINAC_LIBRARY}" "${CLN_LIBRARY}" "${GMP_LIBRARY}" ${CMAKE_DL_LIBS})
