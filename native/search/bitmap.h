#pragma once

#include <cstdint>
#include <vector>

namespace brandsafe {

// A set of document ids below a fixed size. Both sides of an operator must have the same size.
class Bitmap {
  public:
    static constexpr uint32_t kEnd = UINT32_MAX;

    explicit Bitmap(size_t size) : words_((size + 63) / 64) {}

    void set(uint32_t id) { words_[id / 64] |= uint64_t{1} << (id % 64); }

    void reset(uint32_t id) { words_[id / 64] &= ~(uint64_t{1} << (id % 64)); }

    bool has(uint32_t id) const { return ((words_[id / 64] >> (id % 64)) & 1U) != 0; }

    uint64_t count() const {
        uint64_t total = 0;
        for (const uint64_t word : words_) {
            total += word == 0 ? 0 : static_cast<uint64_t>(__builtin_popcountll(word));
        }
        return total;
    }

    // The first member from `id` on, or kEnd.
    uint32_t next(uint32_t id) const {
        size_t index = id / 64;
        uint64_t word = index < words_.size() ? words_[index] & (~uint64_t{0} << (id % 64)) : 0;
        while (word == 0) {
            if (++index >= words_.size()) {
                return kEnd;
            }
            word = words_[index];
        }
        return static_cast<uint32_t>(index * 64) + static_cast<uint32_t>(__builtin_ctzll(word));
    }

    template <typename Operator>
    void combine(const Bitmap& other, Operator merge) {
        for (size_t i = 0; i < words_.size(); ++i) {
            words_[i] = merge(words_[i], other.words_[i]);
        }
    }

    size_t bytes() const { return words_.size() * sizeof(uint64_t); }

  private:
    std::vector<uint64_t> words_;
};

}  // namespace brandsafe
