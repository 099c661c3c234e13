#include "filter.h"

#include <algorithm>
#include <functional>

#include "ranking_source.h"

namespace brandsafe {
namespace {

constexpr uint8_t kAnyField = UINT8_MAX;

Bitmap having(const Postings& word, uint8_t fields, size_t size) {
    Bitmap found(size);
    for (size_t i = 0; i < word.documents.size(); ++i) {
        if ((word.fields[i] & fields) != 0) {
            found.set(word.documents[i]);
        }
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

Xapian::Query positions_in(unsigned field, const Condition& phrase, const ShardQuery& shard, const Request& request) {
    std::vector<Xapian::Query> places;
    for (const uint32_t word : phrase.words) {
        std::vector<Xapian::Query> stems;
        for (const auto& [stem, made_by] : request.words[word].stems) {
            if (std::string term = word_term(stem, field);
                request.words[word].stems.size() == 1 || shard.database->term_exists(term)) {
                stems.emplace_back(term);
            }
        }
        places.emplace_back(Xapian::Query::OP_OR, stems.begin(), stems.end());
    }
    const auto kind = phrase.kind == Condition::kPhrase ? Xapian::Query::OP_PHRASE : Xapian::Query::OP_NEAR;
    return {kind, places.begin(), places.end(), phrase.window};
}

// Reading positions is slow, so Xapian is shown only documents that have all the words in one field.
Bitmap with_positions(const Condition& phrase, const Bitmap& within, const ShardQuery& shard, const Request& request) {
    const size_t size = shard.snapshot->columns.size();
    Bitmap found(size);
    Bitmap open = within;
    for (const uint32_t word : phrase.words) {
        open.combine(having(*shard.words[word], kAnyField, size), std::bit_and<>());
    }
    for (unsigned field = 0; field < kFields && open.next(0) != Bitmap::kEnd; ++field) {
        Bitmap candidates = open;
        for (const uint32_t word : phrase.words) {
            candidates.combine(having(*shard.words[word], static_cast<uint8_t>(1U << field), size), std::bit_and<>());
        }
        const auto count = static_cast<Xapian::doccount>(candidates.count());
        if (count == 0) {
            continue;
        }
        BitmapSource source(candidates, request.deadline);
        Xapian::Enquire enquire(*shard.database);
        enquire.set_weighting_scheme(Xapian::BoolWeight());
        enquire.set_query(
            {Xapian::Query::OP_FILTER, Xapian::Query(&source), positions_in(field, phrase, shard, request)});
        const Xapian::MSet hits = enquire.get_mset(0, count);
        for (auto hit = hits.begin(); hit != hits.end(); ++hit) {
            found.set(*hit);
            open.reset(*hit);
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
            return narrowed(having(*shard.words[condition.words[0]], kAnyField, snapshot.columns.size()), within);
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
