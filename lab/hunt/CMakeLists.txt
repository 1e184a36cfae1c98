file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(pram_hunt STATIC ${sources})
# Mutation runs once for each try, so it gets the least optimisation that inlines.
target_compile_options(pram_hunt PRIVATE -Og)
target_link_libraries(pram_hunt PUBLIC pram_experiments)
set_target_properties(pram_hunt PROPERTIES UNITY_BUILD ${PRAM_UNITY} UNITY_BUILD_BATCH_SIZE 0)
