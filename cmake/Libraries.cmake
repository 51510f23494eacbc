# Finds the libraries, and chooses how they are linked.
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Threads REQUIRED)
find_package(tomlplusplus REQUIRED)

# Nettle has no CMake package, and that of UTF8-CPP differs between its releases.
find_path(NETTLE_INCLUDE_DIR nettle/sha1.h REQUIRED)
find_library(NETTLE_LIBRARY nettle REQUIRED)
add_library(nettle INTERFACE)
target_include_directories(nettle SYSTEM INTERFACE "${NETTLE_INCLUDE_DIR}")
target_link_libraries(nettle INTERFACE "${NETTLE_LIBRARY}")
find_path(UTF8_INCLUDE_DIR utf8.h PATH_SUFFIXES utf8cpp REQUIRED)
add_library(utf8 INTERFACE)
target_include_directories(utf8 SYSTEM INTERFACE "${UTF8_INCLUDE_DIR}")

set(json nlohmann_json::nlohmann_json)
set(formatting fmt::fmt)
set(xml pugixml::pugixml)
set(toml tomlplusplus::tomlplusplus)

# Loading the shared C++ libraries takes longer than running a plan of 100 nodes, so a release build holds its own copies.
# It must be all or none, since each of them would load the shared C++ runtime.
option(PLEXDIFF_SHARED_LIBRARIES "Link the system's shared C++ libraries in a release build too" OFF)
if(CMAKE_BUILD_TYPE STREQUAL "Release" AND NOT PLEXDIFF_SHARED_LIBRARIES AND TARGET pugixml::static
   AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  add_library(toml_header_only INTERFACE)
  target_include_directories(toml_header_only SYSTEM INTERFACE $<TARGET_PROPERTY:${toml},INTERFACE_INCLUDE_DIRECTORIES>)
  set(formatting fmt::fmt-header-only)
  set(xml pugixml::static)
  set(toml toml_header_only)
  set(runtime -static-libstdc++ -static-libgcc)
endif()
