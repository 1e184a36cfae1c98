# What watches a run from inside. The grader's harness links it too, so it needs no other library.
pram_sources(sources watch)
add_library(pram_watch STATIC ${sources})
target_compile_options(pram_watch PRIVATE -O2)
target_link_libraries(pram_watch PUBLIC pram_viz)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(pram_guards STATIC ${sources})
target_compile_options(pram_guards PRIVATE -O0)
target_link_libraries(pram_guards PUBLIC pram_jobs pram_watch
                      PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

set_target_properties(pram_watch pram_guards PROPERTIES UNITY_BUILD ${PRAM_UNITY})
