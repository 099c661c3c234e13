#include "positions.h"

#include <algorithm>
#include <map>

#include "ranking_source.h"

namespace brandsafe {
namespace {

struct Candidate {
    uint32_t document;
    uint8_t fields;  // A bit for each field that has all the words.
};

// It starts from the rarest word, so a common one costs a few binary searches rather than a pass over its postings.
std::vector<Candidate> having_all(const Condition& phrase, const Bitmap& within, const ShardQuery& shard) {
    const auto rarer = [&](uint32_t a, uint32_t b) {
        return shard.words[a]->documents.size() < shard.words[b]->documents.size();
    };
    std::vector<uint32_t> words = phrase.words;
    std::sort(words.begin(), words.end(), rarer);

    std::vector<Candidate> candidates;
    for (const uint32_t id : shard.words[words[0]]->documents) {
        if (within.has(id)) {
            candidates.push_back({id, UINT8_MAX});
        }
    }
    for (const uint32_t word : words) {
        const Postings& postings = *shard.words[word];
        auto at = postings.documents.begin();
        size_t kept = 0;
        for (auto [id, fields] : candidates) {
            at = std::lower_bound(at, postings.documents.end(), id);
            if (at != postings.documents.end() && *at == id) {
                fields &= postings.fields[static_cast<size_t>(at - postings.documents.begin())];
                candidates[kept] = {id, fields};
                kept += fields != 0 ? 1 : 0;
            }
        }
        candidates.resize(kept);
    }
    return candidates;
}

// The stemmers that make the same stems of the phrase as this one, so that their documents can share a query.
uint64_t alike(uint64_t stemmer, const Condition& phrase, const Request& request) {
    uint64_t same = UINT64_MAX;
    for (const uint32_t word : phrase.words) {
        for (const auto& [stem, made_by] : request.words[word].stems) {
            same &= (made_by & stemmer) != 0 ? made_by : ~made_by;
        }
    }
    return same;
}

// A word stands for only the stems that these stemmers make of it: another language's may be a different word.
Xapian::Query positions_in(unsigned field, uint64_t stemmers, const Condition& phrase, const Request& request) {
    std::vector<Xapian::Query> places;
    for (const uint32_t word : phrase.words) {
        std::vector<Xapian::Query> stems;
        for (const auto& [stem, made_by] : request.words[word].stems) {
            if ((made_by & stemmers) != 0) {
                stems.emplace_back(word_term(stem, field));
            }
        }
        places.emplace_back(Xapian::Query::OP_OR, stems.begin(), stems.end());
    }
    const auto kind = phrase.kind == Condition::kPhrase ? Xapian::Query::OP_PHRASE : Xapian::Query::OP_NEAR;
    return {kind, places.begin(), places.end(), phrase.window};
}

}  // namespace

// Reading positions is slow, so Xapian is shown only documents that have all the words in one field.
Bitmap with_positions(const Condition& phrase, const Bitmap& within, const ShardQuery& shard, const Request& request) {
    const Columns& columns = shard.snapshot->columns;
    std::map<uint64_t, std::vector<Candidate>> by_stemmers;
    for (const Candidate& candidate : having_all(phrase, within, shard)) {
        by_stemmers[alike(columns.stemmer_bit(candidate.document), phrase, request)].push_back(candidate);
    }
    Bitmap found(columns.size());
    for (const auto& [stemmers, candidates] : by_stemmers) {
        for (unsigned field = 0; field < kFields; ++field) {
            Bitmap open(columns.size());
            Xapian::doccount count = 0;
            for (const auto& [id, fields] : candidates) {
                if (((fields >> field) & 1) != 0 && !found.has(id)) {
                    open.set(id);
                    ++count;
                }
            }
            if (count == 0) {
                continue;
            }
            BitmapSource source(open, request.deadline);
            Xapian::Enquire enquire(*shard.database);
            enquire.set_weighting_scheme(Xapian::BoolWeight());
            enquire.set_query(
                {Xapian::Query::OP_FILTER, Xapian::Query(&source), positions_in(field, stemmers, phrase, request)});
            for (const uint32_t id : enquire.get_mset(0, count)) {
                found.set(id);
            }
        }
    }
    return found;
}

}  // namespace brandsafe
