# Lets a program load modules, which may call any part of pram's libraries.
function(pram_host_modules name)
  set_target_properties(${name} PROPERTIES ENABLE_EXPORTS ON)
  foreach(library sim traces jobs watch)
    # Its names in a build tree and in a package.
    set_property(TARGET ${name} PROPERTY LINK_LIBRARY_OVERRIDE_pram_${library} WHOLE_ARCHIVE)
    set_property(TARGET ${name} PROPERTY LINK_LIBRARY_OVERRIDE_pram::${library} WHOLE_ARCHIVE)
  endforeach()
endfunction()

# The options of a probed module, which reports to lab/guards/watch/probes.cpp. It keeps its own
# copy of all that it defines, and inlines nothing, so that each loop is known by its function.
function(pram_probe_options compiling linking)
  set(${compiling} -O1 -g1 -w -fno-inline -fno-lto -U_FORTIFY_SOURCE -fsanitize-coverage=trace-pc
      -DPRAM_MODULE -DPRAM_PROBED PARENT_SCOPE)
  set(wrapped memcpy memmove memset memcmp memchr malloc calloc realloc free
              _Znwm _Znam _ZdlPv _ZdaPv _ZdlPvm _ZdaPvm)
  list(JOIN wrapped ",--wrap=" wraps)
  set(${linking} "-Wl,-Bsymbolic,--wrap=${wraps}" PARENT_SCOPE)
endfunction()

# Builds the sources of a target once more, as PROGRAM.probed.so beside the program. In it the
# guards look for uncounted work.
function(pram_add_probed_module program target)
  pram_probe_options(compiling linking)
  set(module ${program}_probed)
  add_library(${module} MODULE ${ARGN})
  target_include_directories(${module} PRIVATE "$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>")
  target_compile_definitions(${module} PRIVATE "$<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>")
  target_compile_features(${module} PRIVATE cxx_std_20 "$<TARGET_PROPERTY:${target},COMPILE_FEATURES>")
  target_compile_options(${module} PRIVATE "$<TARGET_PROPERTY:${target},COMPILE_OPTIONS>" ${compiling}
                         $<$<CXX_COMPILER_ID:GNU>:-fno-gnu-unique>)
  target_link_options(${module} PRIVATE ${linking})
  set_target_properties(${module} PROPERTIES PREFIX "" SUFFIX .probed.so EXPORT_COMPILE_COMMANDS OFF
                        OUTPUT_NAME "$<TARGET_FILE_BASE_NAME:${program}>"
                        LIBRARY_OUTPUT_DIRECTORY "$<TARGET_FILE_DIR:${program}>")
  add_dependencies(${program} ${module})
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
  pram_add_probed_module(${name} ${name} ${own_SOURCES})
  # An algorithm is compiled for three engines, so each mistake would be reported three times. Traces
  # name source files relative to the project, and pram's own as in its checkout.
  target_compile_options(${name} PRIVATE -Wfatal-errors
                         "-fmacro-prefix-map=${CMAKE_CURRENT_SOURCE_DIR}/="
                         "-fmacro-prefix-map=$<TARGET_PROPERTY:pram::sim,INTERFACE_INCLUDE_DIRECTORIES>/pram/=")
endfunction()
