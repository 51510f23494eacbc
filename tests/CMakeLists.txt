# One program for each folder of tests. A folder named after a part sees only that part; the others see everything.
find_package(GTest REQUIRED)

add_library(test_support STATIC support/files.cpp)
target_include_directories(test_support PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(test_support PRIVATE PLEXDIFF_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                           PLEXDIFF_PROGRAM="$<TARGET_FILE:plexdiff>")
target_link_libraries(test_support PUBLIC trace ${formatting} rapidcheck GTest::gmock GTest::gtest_main)

add_custom_target(tests)
file(GLOB test_files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */*_test.cpp)
list(TRANSFORM test_files REPLACE "/.*" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_tests ${sources})
  if(TARGET ${folder})
    target_link_libraries(${folder}_tests PRIVATE test_support ${folder} $<$<STREQUAL:${folder},shrink>:mutants>)
  else()
    target_link_libraries(${folder}_tests PRIVATE test_support cli)
    add_dependencies(${folder}_tests plexdiff)
  endif()
  add_dependencies(tests ${folder}_tests)
  add_test(NAME ${folder} COMMAND ${folder}_tests)
  set_tests_properties(${folder} PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)
endforeach()
# The longest starts first, so that the others run beside it.
set_tests_properties(nightly PROPERTIES COST 1000)
