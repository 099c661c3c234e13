#include "query_decoder.h"

#include <vector>

namespace brandsafe {
namespace {

// Far above what the managed side lets through; keeps a bad message from overflowing the stack.
constexpr unsigned kDeepest = 128;

enum Kind : uint32_t { kEverything, kTerm, kRange, kOr, kAnd, kAndNot, kFilter };

Xapian::Query combine(Xapian::Query::op op, MessageReader& message, unsigned depth) {
    std::vector<Xapian::Query> parts;
    for (uint32_t count = message.count(); count > 0; --count) {
        parts.push_back(decode_query(message, depth + 1));
    }
    return {op, parts.begin(), parts.end()};
}

Xapian::Query range(MessageReader& message) {
    const Xapian::valueno slot = message.count();
    const std::string least = Xapian::sortable_serialise(message.real());
    const std::string most = Xapian::sortable_serialise(message.real());
    return {Xapian::Query::OP_VALUE_RANGE, slot, least, most};
}

}  // namespace

Xapian::Query decode_query(MessageReader& message, unsigned depth) {
    if (depth > kDeepest) {
        throw std::invalid_argument("query nested too deeply");
    }
    switch (message.count()) {
        case kEverything:
            // Not Query::MatchAll, whose shared reference count is not thread-safe.
            return {std::string()};
        case kTerm:
            return {message.text()};
        case kRange:
            return range(message);
        case kOr:
            return combine(Xapian::Query::OP_OR, message, depth);
        case kAnd:
            return combine(Xapian::Query::OP_AND, message, depth);
        case kAndNot:
            return combine(Xapian::Query::OP_AND_NOT, message, depth);
        case kFilter:
            return combine(Xapian::Query::OP_FILTER, message, depth);
        default:
            throw std::invalid_argument("unknown query node");
    }
}

}  // namespace brandsafe
