# cuda.cu is built with nvcc alone; its first lines say how.
foreach(example quick_start london_h2 vector_ssss)
  add_executable(${example} ${example}.cpp)
  target_link_libraries(${example} PRIVATE boys::boys)
  boys_warnings(${example})
endforeach()
# Without AVX, compilers remark on every function that returns a 32-byte vector.
target_compile_options(vector_ssss PRIVATE -Wno-psabi)
