// What the plug-in is told: the interface configuration that loads it, and the script of one case.
#pragma once

#include "judge/oracle.hpp"

namespace plexdiff::universal_exec {

/// It names the plug-in and the framework's own adapter for the print commands, and nothing that uses a network.
std::string interface_configuration(const std::filesystem::path& plugin);

/// In the form that oracles/universal_exec_plugin/request.cpp reads.
std::string write_request(const Job& job, std::size_t byte_limit);

}  // namespace plexdiff::universal_exec
