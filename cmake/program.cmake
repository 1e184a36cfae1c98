# Lets a program load modules, which may call any part of pram's libraries.
function(pram_host_modules name)
  set_target_properties(${name} PROPERTIES ENABLE_EXPORTS ON)
  foreach(library sim traces jobs)
    # Its names in a build tree and in a package.
    set_property(TARGET ${name} PROPERTY LINK_LIBRARY_OVERRIDE_pram_${library} WHOLE_ARCHIVE)
    set_property(TARGET ${name} PROPERTY LINK_LIBRARY_OVERRIDE_pram::${library} WHOLE_ARCHIVE)
  endforeach()
endfunction()

# pram_add_program(NAME SOURCES file... [CLAIMS file...])
#
# A program with pram's commands and catalog, the algorithms that SOURCES register, and CLAIMS built
# in. Each claim file is named after its id.
function(pram_add_program name)
  cmake_parse_arguments(PARSE_ARGV 1 own "" "" "SOURCES;CLAIMS")
  set(text "#include <pram/lab/experiments/claim_registration.hpp>\n")
  set(count 0)
  foreach(claim IN LISTS own_CLAIMS)
    cmake_path(ABSOLUTE_PATH claim)
    cmake_path(GET claim STEM LAST_ONLY id)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${claim}")
    file(READ "${claim}" content)
    string(APPEND text "static const pram::lab::ClaimRegistration claim_${count}("
           "R\"claim(${id})claim\", R\"claim(${content})claim\");\n")
    math(EXPR count "${count} + 1")
  endforeach()
  set(claims_file "${CMAKE_CURRENT_BINARY_DIR}/${name}-claims.cpp")
  file(CONFIGURE OUTPUT "${claims_file}" CONTENT "@text@" @ONLY)

  add_executable(${name} ${own_SOURCES} "${claims_file}")
  target_link_libraries(${name} PRIVATE pram::main pram::lab)
  pram_host_modules(${name})
  # An algorithm is compiled for three engines, so each mistake would be reported three times. Traces
  # name source files relative to the project, and pram's own as in its checkout.
  target_compile_options(${name} PRIVATE -Wfatal-errors
                         "-fmacro-prefix-map=${CMAKE_CURRENT_SOURCE_DIR}/="
                         "-fmacro-prefix-map=$<TARGET_PROPERTY:pram::sim,INTERFACE_INCLUDE_DIRECTORIES>/pram/=")
endfunction()
