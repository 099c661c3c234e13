#include "postings.h"

#include <algorithm>

#include "snapshot.h"

namespace brandsafe {
namespace {

struct Occurrence {
    uint32_t document, field, count;

    bool operator<(const Occurrence& other) const {
        return document < other.document || (document == other.document && field < other.field);
    }
};

// Ordered by document and then field, so that the sums are rounded the same way on any shard.
std::vector<Occurrence> read_occurrences(const WordQuery& word, const Snapshot& shard, const Xapian::Database& database,
                                         const Deadline& deadline) {
    std::vector<Occurrence> all;
    for (const auto& [stem, made_by] : word.stems) {
        const std::string prefix = stem + ' ';
        for (auto term = database.allterms_begin(prefix); term != database.allterms_end(prefix); ++term) {
            deadline.check();
            const auto field = static_cast<uint32_t>((*term).back() - '0');
            if (field >= kFields || ((word.fields >> field) & 1U) == 0) {
                continue;
            }
            const auto earlier = static_cast<std::ptrdiff_t>(all.size());
            for (auto posting = database.postlist_begin(*term); posting != Xapian::PostingIterator(); ++posting) {
                const uint32_t id = *posting;
                if (id >= shard.columns.size() || !shard.live.has(id)) {
                    throw Xapian::DatabaseCorruptError("a posting has no row");
                }
                if ((made_by & shard.columns.stemmer_bit(id)) != 0) {
                    all.push_back({id, field, posting.get_wdf()});
                }
            }
            std::inplace_merge(all.begin(), all.begin() + earlier, all.end());
        }
    }
    return all;
}

double saturate(double frequency, double k1) { return frequency > 0 ? frequency * (k1 + 1) / (k1 + frequency) : 0; }

Postings merge_fields(const std::vector<Occurrence>& all, const Columns& columns, const Ranking& ranking,
                      const Statistics& statistics) {
    Postings merged;
    for (size_t i = 0; i < all.size();) {
        const uint32_t id = all[i].document;
        double sum = 0;
        unsigned fields = 0;
        while (i < all.size() && all[i].document == id) {
            const uint32_t field = all[i].field;
            double count = 0;
            for (; i < all.size() && all[i].document == id && all[i].field == field; ++i) {
                count += all[i].count;
            }
            const FieldParameters& own = ranking.fields[field];
            const double length = columns.numbers[kFirstLength + field][id] / statistics.average_length[field];
            const double frequency = count / (1 - own.b + own.b * length);
            sum += own.weight * (ranking.saturate_each_field ? saturate(frequency, own.k1) : frequency);
            fields |= 1U << field;
        }
        merged.documents.push_back(id);
        merged.impacts.push_back(static_cast<float>(ranking.saturate_each_field ? sum : saturate(sum, ranking.k1)));
        merged.fields.push_back(static_cast<uint8_t>(fields));
    }
    return merged;
}

}  // namespace

std::shared_ptr<const Postings> postings_of(const WordQuery& word, const Snapshot& shard,
                                            const Xapian::Database& database, const Request& request,
                                            const Statistics& statistics) {
    MessageWriter key;
    for (const auto& [stem, made_by] : word.stems) {
        key.text(stem);
        key.number(made_by);
    }
    key.number(word.fields);
    key.real(request.ranking.saturate_each_field ? -1 : request.ranking.k1);
    for (unsigned field = 0; field < kFields; ++field) {
        const FieldParameters& own = request.ranking.fields[field];
        for (const double value : {own.weight, own.b, own.k1, statistics.average_length[field]}) {
            key.real(value);
        }
    }
    return shard.postings->get(key.bytes(), [&] {
        return merge_fields(read_occurrences(word, shard, database, request.deadline), shard.columns, request.ranking,
                            statistics);
    });
}

}  // namespace brandsafe
