#pragma once

#include <memory>
#include <mutex>
#include <string>
#include <unordered_map>
#include <utility>

namespace brandsafe {

// Keeps what was decoded from a shard, within a budget. Thread-safe. When the young half is full it becomes the old
// half, and the old one is dropped; so whatever is in use survives, with no list to maintain on each hit.
template <typename Value>
class Cache {
  public:
    explicit Cache(size_t budget_bytes) : half_(budget_bytes / 2) {}

    // `make` runs outside the lock, so two threads may both make a missing value.
    template <typename Make>
    std::shared_ptr<const Value> get(const std::string& key, Make make) {
        std::shared_ptr<const Value> value;
        {
            const std::lock_guard lock(mutex_);
            if (const auto young = young_.find(key); young != young_.end()) {
                return young->second;
            }
            if (const auto old = old_.find(key); old != old_.end()) {
                value = old->second;
            }
        }
        if (!value) {
            value = std::make_shared<const Value>(make());
        }
        const std::lock_guard lock(mutex_);
        young_bytes_ += value->bytes() + key.size() + kOverhead;
        young_.emplace(key, value);
        if (young_bytes_ > half_) {
            old_ = std::exchange(young_, {});
            young_bytes_ = 0;
        }
        return value;
    }

  private:
    static constexpr size_t kOverhead = 200;

    const size_t half_;
    std::mutex mutex_;
    std::unordered_map<std::string, std::shared_ptr<const Value>> young_, old_;
    size_t young_bytes_ = 0;
};

}  // namespace brandsafe
