# cuda.cu is built with nvcc alone; its first lines say how.
foreach(example quick_start london_h2)
  add_executable(${example} ${example}.cpp)
  target_link_libraries(${example} PRIVATE boys::boys)
  boys_warnings(${example})
endforeach()
