# Compiler settings, shared by every folder.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2")

set(PRAM_INCLUDE_DIR "${PROJECT_BINARY_DIR}/include")

# Libraries share a folder in the build tree and in a prefix, where `pram lab check` looks for them.
include(GNUInstallDirs)
set(PRAM_LIBRARY_DIR "${PROJECT_BINARY_DIR}/lib")
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY "${PRAM_LIBRARY_DIR}")
set(PRAM_INSTALL_LIBDIR "${CMAKE_INSTALL_LIBDIR}/pram")
set(PRAM_INSTALL_PACKAGEDIR "${CMAKE_INSTALL_LIBDIR}/cmake/pram")
set(PRAM_INSTALL_DATADIR "${CMAKE_INSTALL_DATADIR}/pram")
file(RELATIVE_PATH PRAM_PREFIX_FROM_PROGRAM "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_PREFIX}")

# Looking for warnings takes a twentieth of a build, so only the strict one does.
if(PRAM_WERROR)
  add_compile_options(-Werror -Wall -Wextra -Wshadow -Wconversion -Wno-sign-conversion
                      -Wnon-virtual-dtor -Wold-style-cast -Wno-missing-field-initializers)
  # GCC 12 reports impossible overlaps inside std::string.
  add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
endif()
if(PRAM_SANITIZE)
  add_compile_options(-fsanitize=${PRAM_SANITIZE} -fno-sanitize-recover=all -O0 -g1)
  add_link_options(-fsanitize=${PRAM_SANITIZE})
endif()

# Traces and checker messages name source files relative to the checkout. The last match wins.
add_compile_options("-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/="
                    "-fmacro-prefix-map=${PRAM_INCLUDE_DIR}/pram/=")

# Sets `result` to the .cpp files under the given folders, so a new file needs no edit here.
function(pram_sources result)
  list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE found CONFIGURE_DEPENDS ${patterns})
  set(${result} ${found} PARENT_SCOPE)
endfunction()
