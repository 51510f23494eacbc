# -DCMAKE_BUILD_TYPE=Quick is what ./quickstart builds. It optimizes, lightly, only the parts that every case goes
# through, and compiles the common headers once.
if(NOT CMAKE_BUILD_TYPE STREQUAL "Quick")
  return()
endif()
set(CMAKE_CXX_FLAGS_QUICK -DNDEBUG)
set(optimized_parts plan trace semantics process judge shrink generators known_faults testexec)

set(common_headers algorithm array chrono filesystem functional map memory optional ranges set sstream string
                   unordered_map variant vector fmt/format.h fmt/ranges.h)
list(TRANSFORM common_headers REPLACE ".+" "<\\0>")
get_directory_property(quick_targets BUILDSYSTEM_TARGETS)
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/empty.cpp" CONTENT "\n")
# A compiled header serves only the optimization and the warnings that it was made with.
foreach(level 0 1)
  add_library(headers_O${level} OBJECT "${PROJECT_BINARY_DIR}/empty.cpp")
  target_compile_options(headers_O${level} PRIVATE -O${level})
  target_link_libraries(headers_O${level} PRIVATE ${formatting} strict_warnings)
  target_precompile_headers(headers_O${level} PRIVATE ${common_headers})
endforeach()

foreach(target IN LISTS quick_targets)
  get_target_property(target_type ${target} TYPE)
  if(target IN_LIST optimized_parts)
    target_compile_options(${target} PRIVATE -O1)
    target_precompile_headers(${target} REUSE_FROM headers_O1)
    # The linker keeps the first copy of each template that it meets, so the optimized ones come first.
    target_sources(plexdiff PRIVATE $<TARGET_OBJECTS:${target}>)
  elseif(target_type STREQUAL "STATIC_LIBRARY")
    target_precompile_headers(${target} REUSE_FROM headers_O0)
  endif()
endforeach()
