if(NOT PRAM_INSTALL)
  return()
endif()
find_package(Python3 REQUIRED)

foreach(way Installed Debian Fetched)
  string(TOLOWER package_${way} name)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/test_package.py"
                                ${way})
  set_tests_properties(${name} PROPERTIES
                       ENVIRONMENT "PRAM_SOURCE=${PROJECT_SOURCE_DIR};PRAM_BUILD=${PROJECT_BINARY_DIR}")
endforeach()
set_tests_properties(package_installed package_debian PROPERTIES RESOURCE_LOCK install_manifest)
set_tests_properties(package_fetched PROPERTIES PROCESSORS 2)
