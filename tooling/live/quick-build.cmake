# Optimises only the code that runs for each token, which makes the build several times shorter.
function(optimise_hot_code)
  target_compile_options(ggml-cpu PRIVATE -O3)
  target_compile_options(ggml-base PRIVATE -O2)
  set_source_files_properties(
    src/llama-sampler.cpp src/llama-grammar.cpp
    TARGET_DIRECTORY llama PROPERTIES COMPILE_OPTIONS -O2)
  set_source_files_properties(
    common/sampling.cpp
    TARGET_DIRECTORY llama-common PROPERTIES COMPILE_OPTIONS -O2)
endfunction()
cmake_language(DEFER CALL optimise_hot_code)
