# Embeds each file of reports/assets in the program, so that a report needs no data folder. A build notices a change.
file(GLOB report_assets CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/reports/assets/*")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${report_assets})

set(embedded "${PROJECT_BINARY_DIR}/embedded/assets.inc")
file(WRITE "${embedded}.new" "// Made from reports/assets by cmake/additions/assets.cmake.\n")
foreach(asset IN LISTS report_assets)
  cmake_path(GET asset FILENAME asset_name)
  file(READ "${asset}" asset_text)
  file(APPEND "${embedded}.new" "{\"${asset_name}\", R\"asset(${asset_text})asset\"},\n")
endforeach()
file(COPY_FILE "${embedded}.new" "${embedded}" ONLY_IF_DIFFERENT)

find_path(MUSTACHE_INCLUDE_DIR kainjow/mustache.hpp REQUIRED)
target_link_libraries(reports PRIVATE utf8)
target_include_directories(reports SYSTEM PRIVATE "${MUSTACHE_INCLUDE_DIR}")
target_include_directories(reports PRIVATE "${PROJECT_BINARY_DIR}/embedded")
