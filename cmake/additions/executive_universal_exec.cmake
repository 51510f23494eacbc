# The plug-in in oracles/universal_exec_plugin is no part: plexdiff compiles it against the user's PLEXIL.
plexdiff_part(universal_exec oracles/universal_exec USES judge process PRIVATE store testexec)
target_link_libraries(cli PUBLIC universal_exec)
