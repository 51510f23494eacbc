# What `cmake --install` and the Debian package hold. The program looks for its data in ../share/plexdiff.
set(data_destination share/plexdiff)
install(TARGETS plexdiff DESTINATION bin)
install(DIRECTORY corpus expectations DESTINATION ${data_destination})
# Some examples are programs. The permissions of a checkout depend on its umask, so they are not copied.
file(GLOB_RECURSE example_files CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" examples/*)
foreach(example IN LISTS example_files)
  file(READ "${example}" first_bytes LIMIT 2 HEX)
  cmake_path(GET example PARENT_PATH example_folder)
  if(first_bytes STREQUAL "2321") # "#!"
    install(PROGRAMS "${example}" DESTINATION "${data_destination}/${example_folder}")
  else()
    install(FILES "${example}" DESTINATION "${data_destination}/${example_folder}")
  endif()
endforeach()
install(DIRECTORY generators/profiles DESTINATION ${data_destination}/generators)
install(DIRECTORY oracles/maude DESTINATION ${data_destination}/oracles FILES_MATCHING PATTERN "*.maude")
install(DIRECTORY oracles/universal_exec_plugin DESTINATION ${data_destination}/oracles)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

# The program prints its own manual page and completion, so neither can fall behind its commands.
set(printed "${PROJECT_BINARY_DIR}/printed")
file(MAKE_DIRECTORY "${printed}")
add_custom_command(OUTPUT "${printed}/plexdiff.1.gz" "${printed}/plexdiff.bash"
                   COMMAND plexdiff manual > plexdiff.1
                   COMMAND gzip --best --no-name --force plexdiff.1
                   COMMAND plexdiff completion > plexdiff.bash
                   WORKING_DIRECTORY "${printed}" DEPENDS plexdiff VERBATIM)
add_custom_target(manual_and_completion ALL DEPENDS "${printed}/plexdiff.1.gz" "${printed}/plexdiff.bash")
install(FILES "${printed}/plexdiff.1.gz" DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES "${printed}/plexdiff.bash" DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
        RENAME plexdiff)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The plexdiff project" CACHE STRING "The Maintainer field of the Debian package")
set(CPACK_PACKAGE_DESCRIPTION "Generates PLEXIL plans and scripts, runs them on a reference semantics and on
the executive under test, and shrinks each disagreement to a minimal plan.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "maude, g++")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS bash-completion)
include(CPack)
