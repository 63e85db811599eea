# One library a folder, made of the folder's rooms.

include(cmake/RoomOrder.cmake)

function(poise_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion)
  if(POISE_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
endfunction()

# Most of a source's compile time goes to the libraries' headers, which a batch reads only once.
function(poise_batches target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${POISE_BATCHES} UNITY_BUILD_BATCH_SIZE 15)
endfunction()

# The rooms of a folder are compiled as one batch, so the compiler itself refuses a private name
# that two of its files define. A large folder lists the rooms at which a new batch starts.
function(poise_folder name)
  cmake_parse_arguments(PARSE_ARGV 1 FOLDER "" "" "USES;PRIVATE;BATCH_FROM")
  add_library(poise_${name} STATIC)
  set(batch first)
  foreach(room IN LISTS POISE_ROOMS POISE_CHECKER_ROOMS)
    if(NOT room MATCHES "^${name}(/|$)")
      continue()
    endif()
    get_filename_component(short "${room}" NAME)
    if(short IN_LIST FOLDER_BATCH_FROM)
      set(batch ${short})
    endif()
    file(GLOB sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${room}/*.cpp")
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${batch})
    target_sources(poise_${name} PRIVATE ${sources})
    list(APPEND placed ${sources})
  endforeach()
  file(GLOB_RECURSE strays CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${name}/*.cpp")
  list(REMOVE_ITEM strays ${placed} "${PROJECT_SOURCE_DIR}/${name}/main.cpp")
  if(strays)
    message(FATAL_ERROR "These files are in no room of cmake/RoomOrder.cmake: ${strays}")
  endif()
  target_include_directories(poise_${name} PUBLIC "${PROJECT_SOURCE_DIR}")
  list(TRANSFORM FOLDER_USES PREPEND poise_)
  target_link_libraries(poise_${name} PUBLIC ${FOLDER_USES} PRIVATE ${FOLDER_PRIVATE})
  poise_warnings(poise_${name})
  set_target_properties(poise_${name} PROPERTIES UNITY_BUILD ${POISE_BATCHES} UNITY_BUILD_MODE GROUP)
endfunction()

# Makes this target wait until the includes are known to keep to the order of the rooms.
function(poise_check_rooms target)
  set(patterns ${POISE_ROOMS} ${POISE_CHECKER_ROOMS})
  list(TRANSFORM patterns REPLACE ".+" "${PROJECT_SOURCE_DIR}/\\0/*.[ch]pp")
  file(GLOB files CONFIGURE_DEPENDS ${patterns})
  set(stamp "${PROJECT_BINARY_DIR}/rooms.checked")
  add_custom_command(OUTPUT "${stamp}" VERBATIM COMMENT "Checking the order of the rooms"
    COMMAND "${CMAKE_COMMAND}" -P "${PROJECT_SOURCE_DIR}/cmake/CheckRooms.cmake"
    COMMAND "${CMAKE_COMMAND}" -E touch "${stamp}"
    DEPENDS ${files} "${PROJECT_SOURCE_DIR}/cmake/RoomOrder.cmake")
  add_custom_target(poise_rooms DEPENDS "${stamp}")
  add_dependencies(${target} poise_rooms)
endfunction()
