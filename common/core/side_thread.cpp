#include "common/core/side_thread.hpp"

#include <sched.h>

#include <utility>

namespace navgauge {

SideThread::SideThread(std::function<void()> work) : work_{std::move(work)} {
  pthread_attr_t attributes{};
  ::pthread_attr_init(&attributes);
  cpu_set_t cores{};
  if (const int here = ::sched_getcpu();
      here >= 0 && ::sched_getaffinity(0, sizeof cores, &cores) == 0 && CPU_COUNT(&cores) > 1) {
    cores_ = cores;
    CPU_CLR(static_cast<std::size_t>(here), &cores);
    ::pthread_attr_setaffinity_np(&attributes, sizeof cores, &cores);
  }
  if (pthread_t thread{}; ::pthread_create(&thread, &attributes, run, this) == 0) thread_ = thread;
  ::pthread_attr_destroy(&attributes);
}

SideThread::~SideThread() {
  if (thread_) ::pthread_join(*thread_, nullptr);
}

void SideThread::join() {
  if (!thread_) {
    work_();
    return;
  }
  ::pthread_join(*thread_, nullptr);
  thread_.reset();
  if (thrown_) std::rethrow_exception(thrown_);
}

void* SideThread::run(void* self) noexcept {
  auto& side = *static_cast<SideThread*>(self);
  if (side.cores_) ::sched_setaffinity(0, sizeof *side.cores_, &*side.cores_);
  try {
    side.work_();
  } catch (...) {
    side.thrown_ = std::current_exception();
  }
  return nullptr;
}

}  // namespace navgauge
