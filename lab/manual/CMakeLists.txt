# The manual page and the shell completion are made from the commands' own declarations.
add_executable(pram_manual main.cpp)
target_compile_options(pram_manual PRIVATE -O0)
target_link_libraries(pram_manual PRIVATE pram_lab)
target_compile_definitions(pram_manual PRIVATE PRAM_VERSION="${PROJECT_VERSION}")
add_custom_command(TARGET pram_manual POST_BUILD COMMAND pram_manual pram.1 pram.bash
                   BYPRODUCTS pram.1 pram.bash)
add_dependencies(pram pram_manual)

install(FILES "${CMAKE_CURRENT_BINARY_DIR}/pram.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/pram.bash" RENAME pram
        DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
