add_test(NAME opaque_weights
         COMMAND "${CMAKE_CXX_COMPILER}" -std=gnu++20 -fsyntax-only "-I${PRAM_INCLUDE_DIR}"
                 "${CMAKE_CURRENT_SOURCE_DIR}/stay_in_the_model.cpp")
