#pragma once

#include <chrono>
#include <stdexcept>

namespace brandsafe {

// Not a std::runtime_error, so that it is never taken for one shard's failure.
struct DeadlinePassed : std::exception {
    const char* what() const noexcept override { return "deadline passed"; }
};

class Deadline {
  public:
    explicit Deadline(uint32_t milliseconds = 0)
        : end_(std::chrono::steady_clock::now() + std::chrono::milliseconds(milliseconds)) {}

    void check() const {
        if (std::chrono::steady_clock::now() >= end_) {
            throw DeadlinePassed();
        }
    }

  private:
    std::chrono::steady_clock::time_point end_;
};

}  // namespace brandsafe
