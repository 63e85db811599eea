# Run by the build, in script mode: fails if a file includes a header against the order of the rooms.

cmake_minimum_required(VERSION 3.22)
include("${CMAKE_CURRENT_LIST_DIR}/RoomOrder.cmake")
get_filename_component(root "${CMAKE_CURRENT_LIST_DIR}" DIRECTORY)

function(check_rooms)
  set(allowed "")
  foreach(room IN LISTS ARGN)
    list(APPEND allowed ${room})
    file(GLOB files RELATIVE "${root}" "${root}/${room}/*.[ch]pp")
    foreach(file IN LISTS files)
      file(STRINGS "${root}/${file}" lines REGEX "^#include \"")
      foreach(line IN LISTS lines)
        string(REGEX REPLACE "^#include \"([^\"]*)\".*" "\\1" header "${line}")
        get_filename_component(home "${header}" DIRECTORY)
        if(NOT (home IN_LIST allowed OR "${file}>${header}" IN_LIST POISE_EXCEPTIONS
            OR (header STREQUAL "proofs/verify.hpp" AND room IN_LIST POISE_CHECKER_CALLERS)))
          message(SEND_ERROR "${file} may not include ${header}: see cmake/RoomOrder.cmake.")
        endif()
      endforeach()
    endforeach()
  endforeach()
endfunction()

check_rooms(${POISE_ROOMS})
check_rooms(${POISE_CHECKER_ROOMS})
