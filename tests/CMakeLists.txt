find_package(Boost REQUIRED CONFIG COMPONENTS unit_test_framework)

add_library(poise_test_main OBJECT main.cpp)
target_link_libraries(poise_test_main
  PUBLIC Boost::unit_test_framework nlohmann_json::nlohmann_json fmt::fmt)
target_compile_definitions(poise_test_main
  PUBLIC BOOST_TEST_DYN_LINK POISE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_include_directories(poise_test_main PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
poise_warnings(poise_test_main)

# One program, and one CTest test, a folder.
function(poise_tests folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  if(NOT sources)
    return()
  endif()
  add_executable(test_${folder} ${sources})
  target_link_libraries(test_${folder} PRIVATE poise_test_main poise_${folder} ${ARGN})
  # The tests spend their time in the libraries, so optimising them would only slow the build.
  target_compile_options(test_${folder} PRIVATE -O0)
  poise_warnings(test_${folder})
  list(LENGTH sources count)
  if(count GREATER 2)
    poise_batches(test_${folder})
  endif()
  add_test(NAME ${folder} COMMAND test_${folder})
  # Only so that a hang fails, and says where.
  set_tests_properties(${folder} PROPERTIES TIMEOUT 2700)
endfunction()

poise_tests(algebra Eigen3::Eigen)
poise_tests(kinematics poise_render poise_simbody Eigen3::Eigen)
poise_tests(classify poise_formats poise_proofs)
poise_tests(design poise_render)
poise_tests(formats poise_render)
poise_tests(render)
poise_tests(proofs)
poise_tests(cli poise_proofs)
poise_tests(api poise_cli)
# The longest start first.
set_tests_properties(cli proofs PROPERTIES COST 100)

# What Poise writes must load in MuJoCo and urdfdom.
find_path(URDFDOM_INCLUDE_DIR urdf_parser/urdf_parser.h PATH_SUFFIXES urdfdom REQUIRED)
find_library(URDFDOM_LIBRARY urdfdom_model REQUIRED)
add_library(poise_peers INTERFACE)
target_include_directories(poise_peers SYSTEM INTERFACE "${URDFDOM_INCLUDE_DIR}")
target_link_libraries(poise_peers INTERFACE poise_cli mujoco "${URDFDOM_LIBRARY}")
poise_tests(peers)

add_executable(consumer consumer/main.cpp)
target_link_libraries(consumer PRIVATE poise::poise)
poise_warnings(consumer)
add_test(NAME library COMMAND consumer "${PROJECT_SOURCE_DIR}/examples/four-bar.yaml")

find_package(Python3 REQUIRED COMPONENTS Interpreter)
if(POISE_SANITIZE)
  add_executable(fuzzer fuzz/fuzzer.cpp)
  target_link_libraries(fuzzer PRIVATE poise_formats poise_proofs -fsanitize=fuzzer)
  return()
endif()

# Only for its warnings and the linter: it links only with libFuzzer.
add_library(fuzzer OBJECT fuzz/fuzzer.cpp)
target_link_libraries(fuzzer PRIVATE poise_formats poise_proofs)
poise_warnings(fuzzer)

# These run the program itself: in a browser, or under a cap on memory, which the sanitizers cannot bear.
foreach(name page limits manual agreement)
  add_test(NAME ${name} COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/${name}.py" $<TARGET_FILE:poise>)
endforeach()
add_test(NAME atlas COMMAND "${PROJECT_SOURCE_DIR}/scripts/atlas" $<TARGET_FILE:poise>
  "${PROJECT_SOURCE_DIR}/docs/results/atlas.md")
