# Simbody's headers do not compile as C++20, so they get a target of their own.
find_path(SIMBODY_INCLUDE_DIR Simbody.h PATH_SUFFIXES simbody REQUIRED)
add_library(poise_simbody STATIC oracle.cpp)
set_target_properties(poise_simbody PROPERTIES CXX_STANDARD 17)
# NDEBUG changes the layout of its classes, and Debian builds it without.
target_compile_options(poise_simbody PRIVATE -UNDEBUG)
target_include_directories(poise_simbody SYSTEM PRIVATE "${SIMBODY_INCLUDE_DIR}")
target_include_directories(poise_simbody PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
foreach(part SimTKsimbody SimTKmath SimTKcommon)
  find_library(${part}_LIBRARY ${part} REQUIRED)
  target_link_libraries(poise_simbody PRIVATE "${${part}_LIBRARY}")
endforeach()
poise_warnings(poise_simbody)
