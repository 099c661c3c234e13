#include "filter.h"

#include <algorithm>
#include <functional>

#include "positions.h"

namespace brandsafe {
namespace {

Bitmap having(const Postings& word, size_t size) {
    Bitmap found(size);
    for (const uint32_t id : word.documents) {
        found.set(id);
    }
    return found;
}

template <typename Test>
Bitmap where(const std::vector<double>& values, const Bitmap& within, Test test) {
    Bitmap found(values.size());
    for (uint32_t id = within.next(0); id != Bitmap::kEnd; id = within.next(id + 1)) {
        if (test(values[id])) {
            found.set(id);
        }
    }
    return found;
}

template <typename Operator>
Bitmap merged(const Condition& branch, const Bitmap& within, const ShardQuery& shard, const Request& request,
              Operator merge) {
    Bitmap found(shard.snapshot->columns.size());
    for (const Condition& part : branch.parts) {
        found.combine(matching(part, within, shard, request), merge);
    }
    return found;
}

Bitmap narrowed(Bitmap found, const Bitmap& within) {
    found.combine(within, std::bit_and<>());
    return found;
}

}  // namespace

std::shared_ptr<const Bitmap> tagged(const std::string& tag, const ShardQuery& shard) {
    return shard.snapshot->filters.get("tag " + tag, [&] {
        const size_t size = shard.snapshot->columns.size();
        Bitmap found(size);
        for (auto posting = shard.database->postlist_begin(tag); posting != Xapian::PostingIterator(); ++posting) {
            found.set(*posting < size ? *posting : throw Xapian::DatabaseCorruptError("a posting has no row"));
        }
        return found;
    });
}

Bitmap matching(const Condition& condition, const Bitmap& within, const ShardQuery& shard, const Request& request) {
    request.deadline.check();
    const Snapshot& snapshot = *shard.snapshot;
    switch (condition.kind) {
        case Condition::kTag:
            return narrowed(*tagged(condition.text, shard), within);
        case Condition::kWord:
            return narrowed(having(*shard.words[condition.words[0]], snapshot.columns.size()), within);
        case Condition::kRange:
            return where(snapshot.columns.numbers[condition.column], within,
                         [&](double value) { return value >= condition.least && value <= condition.most; });
        case Condition::kAmong:
            return where(snapshot.columns.numbers[condition.column], within, [&](double value) {
                return std::binary_search(condition.numbers.begin(), condition.numbers.end(), value);
            });
        case Condition::kOr:
            return merged(condition, within, shard, request, std::bit_or<>());
        case Condition::kXor:
            return merged(condition, within, shard, request, std::bit_xor<>());
        case Condition::kAnd: {
            Bitmap found = within;
            for (const Condition& part : condition.parts) {
                found = matching(part, found, shard, request);
            }
            return found;
        }
        case Condition::kNot: {
            Bitmap found = matching(condition.parts[0], within, shard, request);
            found.combine(within, std::bit_xor<>());
            return found;
        }
        case Condition::kPhrase:
        case Condition::kNear:
            return with_positions(condition, within, shard, request);
        case Condition::kKept: {
            const auto everywhere = [&] { return matching(condition.parts[0], snapshot.live, shard, request); };
            return narrowed(*snapshot.filters.get("kept " + condition.text, everywhere), within);
        }
        default:
            return within;
    }
}

}  // namespace brandsafe
