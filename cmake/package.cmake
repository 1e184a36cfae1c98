# `cmake --install`, find_package(pram) from a prefix or from the build tree, and the .deb.

include(CMakePackageConfigHelpers)

function(pram_libraries_below folder result)
  get_directory_property(targets DIRECTORY "${folder}" BUILDSYSTEM_TARGETS)
  get_directory_property(folders DIRECTORY "${folder}" SUBDIRECTORIES)
  set(found "")
  foreach(target IN LISTS targets)
    get_target_property(type ${target} TYPE)
    if(type MATCHES "_LIBRARY$" AND NOT type STREQUAL "MODULE_LIBRARY")
      list(APPEND found ${target})
    endif()
  endforeach()
  foreach(below IN LISTS folders)
    pram_libraries_below("${below}" more)
    list(APPEND found ${more})
  endforeach()
  set(${result} ${found} PARENT_SCOPE)
endfunction()

pram_libraries_below("${PROJECT_SOURCE_DIR}" libraries)
foreach(library IN LISTS libraries)
  string(REGEX REPLACE "^pram_" "" short_name ${library})
  set_target_properties(${library} PROPERTIES EXPORT_NAME ${short_name})
endforeach()
install(TARGETS pram ${libraries} EXPORT pram ARCHIVE DESTINATION "${PRAM_INSTALL_LIBDIR}")
install(EXPORT pram NAMESPACE pram:: FILE pram-targets.cmake DESTINATION "${PRAM_INSTALL_PACKAGEDIR}")
export(EXPORT pram NAMESPACE pram:: FILE "${PROJECT_BINARY_DIR}/pram-targets.cmake")

write_basic_package_version_file(pram-config-version.cmake COMPATIBILITY AnyNewerVersion)
set(dependencies "TBB Threads fmt EXPAT ZLIB muparser")
configure_file(cmake/pram-config.cmake.in installed/pram-config.cmake @ONLY)
# Targets in the build tree also name the header-only libraries that they were compiled with.
string(APPEND dependencies " Boost nlohmann_json CLI11")
configure_file(cmake/pram-config.cmake.in pram-config.cmake @ONLY)
configure_file(cmake/program.cmake program.cmake COPYONLY)
install(FILES "${PROJECT_BINARY_DIR}/installed/pram-config.cmake" cmake/program.cmake
              "${PROJECT_BINARY_DIR}/pram-config-version.cmake"
        DESTINATION "${PRAM_INSTALL_PACKAGEDIR}")

# The headers that the manual shows in use, with what they include.
set(headers "${CMAKE_INSTALL_INCLUDEDIR}/pram")
install(DIRECTORY sim algorithms traces DESTINATION "${headers}"
        FILES_MATCHING PATTERN "*.hpp" PATTERN examples EXCLUDE)
install(DIRECTORY "${PRAM_FORWARDING_DIR}/" DESTINATION "${headers}")
install(FILES viz/graph_drawing.hpp DESTINATION "${headers}/viz")
foreach(header
        one_file registry variant_access catalog/answer catalog/answer_writers catalog/catalog
        catalog/drawing catalog/execute catalog/instances catalog/job catalog/load_graph
        commands/command experiments/claim_registration inputs/boost_graph inputs/column
        inputs/decimal inputs/draft inputs/generators inputs/imported_graph inputs/input
        inputs/labels inputs/read topics/apsp/answers topics/apsp/reference topics/planar/embedding
        topics/primitives/answers topics/primitives/instances topics/primitives/jobs
        topics/primitives/reference topics/sssp/answers topics/sssp/jobs topics/sssp/reference
        inputs/input_kind topics/forms/adapter topics/forms/forms topics/forms/meanings
        topics/forms/plain inputs/formats/reader inputs/text/bytes inputs/text/text
        inputs/text/words)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES lab/${header}.hpp DESTINATION "${headers}/lab/${folder}")
endforeach()

install(DIRECTORY lab/claims lab/exercises lab/templates DESTINATION "${PRAM_INSTALL_DATADIR}"
        PATTERN solutions EXCLUDE PATTERN "*.sh" EXCLUDE PATTERN CMakeFiles EXCLUDE)
file(GLOB claims lab/topics/*/claims/*.json)
install(FILES ${claims} DESTINATION "${PRAM_INSTALL_DATADIR}/claims")
install(FILES traces/trace.schema.json DESTINATION "${PRAM_INSTALL_DATADIR}")
install(FILES README.md ARCHITECTURE.md CONTRIBUTING.md LICENSE DESTINATION "${CMAKE_INSTALL_DOCDIR}")
install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DOCDIR}" RENAME copyright)
install(DIRECTORY docs examples DESTINATION "${CMAKE_INSTALL_DOCDIR}" PATTERN "*.py" EXCLUDE)
# The schemas and handouts once more, where the manual links to them.
install(FILES lab/claims/claim.schema.json DESTINATION "${CMAKE_INSTALL_DOCDIR}/lab/claims")
install(FILES traces/trace.schema.json DESTINATION "${CMAKE_INSTALL_DOCDIR}/traces")
install(DIRECTORY lab/exercises DESTINATION "${CMAKE_INSTALL_DOCDIR}/lab"
        PATTERN solutions EXCLUDE PATTERN "*.hpp" EXCLUDE)
install(DIRECTORY traces/examples DESTINATION "${CMAKE_INSTALL_DOCDIR}/traces" PATTERN "*.py" EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "PRAM work-depth simulator and algorithm lab")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Counts the work and depth of a parallel algorithm, checks its memory model, draws its\n"
    "trace and tests its bounds. With teaching labs and a library for your own algorithms.")
string(REPLACE ";" "" CPACK_DEBIAN_PACKAGE_DESCRIPTION "${CPACK_DEBIAN_PACKAGE_DESCRIPTION}")
set(CPACK_PACKAGE_CONTACT "The pram contributors" CACHE STRING "The maintainer of the .deb")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_STRIP_FILES ON)
# The shared libraries are found from the program. The labs and `pram new` also compile and link.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "g++ (>= 4:12), cmake (>= 3.25), make, libtbb-dev, libfmt-dev, libexpat1-dev, zlib1g-dev, libmuparser-dev")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "graphviz, gnuplot-nox | gnuplot")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, libboost-graph-dev")
include(CPack)
