// The encoding of requests and replies: numbers are LEB128 varints, reals are 8 little-endian bytes, and a text is
// its length in bytes and then those bytes.
#pragma once

#include <cstdint>
#include <cstring>
#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>

namespace brandsafe {

// Throws std::invalid_argument rather than read past the end.
class MessageReader {
  public:
    explicit MessageReader(std::string_view bytes) : rest_(bytes) {}

    bool at_end() const { return rest_.empty(); }

    uint64_t number() {
        uint64_t value = 0;
        for (unsigned shift = 0; shift < 64; shift += 7) {
            const auto byte = static_cast<unsigned char>(take(1)[0]);
            value |= static_cast<uint64_t>(byte & 0x7fU) << shift;
            if (byte < 0x80) {
                return value;
            }
        }
        throw std::invalid_argument("number too long in message");
    }

    uint32_t below(size_t end) {
        const uint64_t value = number();
        return value < end ? static_cast<uint32_t>(value) : throw std::invalid_argument("number too large in message");
    }

    uint32_t count() { return below(std::numeric_limits<uint32_t>::max()); }

    bool flag() { return below(2) == 1; }

    double real() {
        double value = 0;
        std::memcpy(&value, take(sizeof value).data(), sizeof value);
        return value;
    }

    // A text, as a view into the message.
    std::string_view bytes() { return take(count()); }

    std::string text() { return std::string(bytes()); }

  private:
    std::string_view take(size_t size) {
        if (size > rest_.size()) {
            throw std::invalid_argument("message cut short");
        }
        const std::string_view taken = rest_.substr(0, size);
        rest_.remove_prefix(size);
        return taken;
    }

    std::string_view rest_;
};

class MessageWriter {
  public:
    void number(uint64_t value) {
        for (; value >= 0x80; value >>= 7U) {
            bytes_.push_back(static_cast<char>(value | 0x80U));
        }
        bytes_.push_back(static_cast<char>(value));
    }

    void real(double value) { bytes_.append(reinterpret_cast<const char*>(&value), sizeof value); }

    void text(std::string_view value) {
        number(value.size());
        bytes_.append(value);
    }

    const std::string& bytes() const { return bytes_; }

  private:
    std::string bytes_;
};

}  // namespace brandsafe
