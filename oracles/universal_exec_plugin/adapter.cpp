// The adapter that universalExec loads. The executive's global state rules out a second case in one process, so this
// forks for each, at a point where the program is set up and has only one thread.
#include <cerrno>
#include <cstdio>

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "AdapterFactory.hh"
#include "InterfaceAdapter.hh"
#include "PlexilExec.hh"
#include "ResourceArbiterInterface.hh"
#include "stand_in.hpp"

namespace plexdiff_plugin {
namespace {

/// Forks for each byte of standard input, and says how the child ended. It returns only in a child.
void serve() {
  std::fflush(nullptr);
  dprintf(STDOUT_FILENO, "\nplexdiff ready\n");
  for (char wake = 0; read(STDIN_FILENO, &wake, 1) == 1;) {
    const pid_t child = fork();
    if (child == 0) {
      // What the plan prints must not pass for a reply.
      dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
      return;
    }
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) != child) {
      std::perror("plexdiff's plug-in cannot run a child");
      break;
    }
    dprintf(STDOUT_FILENO, "plexdiff %s %d\n", WIFSIGNALED(status) ? "signal" : "status",
            WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status));
  }
  _exit(0);
}

struct CaseRun {
  CaseRun(PLEXIL::AdapterConfiguration& configuration, PLEXIL::InterfaceManager& manager)
      : world(request, recorder, configuration, manager),
        lockstep(request, recorder, world, manager),
        stand_in(recorder, world, lockstep, configuration) {
    if (!request.resources.empty()) {
      PLEXIL::g_exec->getArbiter()->readResourceHierarchyFile(request.resources);
    }
  }

  Request request = read_request("plexdiff.request");
  Recorder recorder{"plexdiff.trace"};
  World world;
  Lockstep lockstep;
  StandIn stand_in;
};

class Adapter final : public PLEXIL::InterfaceAdapter {
 public:
  using InterfaceAdapter::InterfaceAdapter;

  bool initialize(PLEXIL::AdapterConfiguration* configuration) override {
    configuration_ = configuration;
    return true;
  }

  // The worker thread then takes one step without a plan, at whose end the lockstep begins.
  bool start() override {
    serve();
    run_ = std::make_unique<CaseRun>(*configuration_, dynamic_cast<PLEXIL::InterfaceManager&>(getInterface()));
    return true;
  }

 private:
  PLEXIL::AdapterConfiguration* configuration_ = nullptr;
  std::unique_ptr<CaseRun> run_;
};

}  // namespace
}  // namespace plexdiff_plugin

extern "C" void initPlexdiff() { REGISTER_ADAPTER(plexdiff_plugin::Adapter, "Plexdiff") }
