cmake_minimum_required(VERSION 3.22)
project(poise VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

option(POISE_WERROR "Treat warnings as errors" OFF)
option(POISE_TESTS "Build the tests" OFF)
option(POISE_BENCHMARKS "Build the benchmarks" OFF)

include(GNUInstallDirs)
include(cmake/Libraries.cmake)
include(cmake/Folders.cmake)

poise_folder(algebra PRIVATE flint fmt::fmt)
poise_folder(kinematics USES algebra PRIVATE fmt::fmt)
poise_folder(classify USES kinematics PRIVATE fmt::fmt)
poise_folder(formats USES classify PRIVATE fmt::fmt nlohmann_json::nlohmann_json)

if(POISE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
