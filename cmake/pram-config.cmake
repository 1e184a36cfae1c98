# find_package(pram) gives pram::algorithms, pram::lab, the program pram::pram, and pram_add_program.

if(CMAKE_VERSION VERSION_LESS 3.25)
  message(FATAL_ERROR "pram needs CMake 3.25 or later")
endif()

include(CMakeFindDependencyMacro)
foreach(pram_dependency TBB Threads fmt EXPAT ZLIB muparser)
  find_dependency(${pram_dependency})
endforeach()

include("${CMAKE_CURRENT_LIST_DIR}/pram-targets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/program.cmake")
