#include "searcher.h"

#include "query_decoder.h"
#include "safety_weight.h"

namespace brandsafe {
namespace {

// A read fails when two commits overtake it. Commits are spaced out, so a few tries are enough.
constexpr int kAttempts = 5;

}  // namespace

Searcher::Searcher(MessageReader& folders) {
    for (; !folders.at_end(); ++shard_count_) {
        database_.add_database(Xapian::Database(folders.text()));
    }
}

MessageWriter Searcher::search(MessageReader& request) {
    const double k1 = request.real();
    const double lambda = request.real();
    const uint32_t offset = request.count();
    const uint32_t limit = request.count();
    const Xapian::valueno tie_slot = request.count();
    const Xapian::Query query = decode_query(request);

    for (int attempt = 1;; ++attempt) {
        try {
            database_.reopen();
            Xapian::Enquire enquire(database_);
            enquire.set_query(query);
            enquire.set_weighting_scheme(SafetyWeight(k1, lambda));
            enquire.set_sort_by_relevance_then_value(tie_slot, true);
            const Xapian::MSet hits = enquire.get_mset(offset, limit, database_.get_doccount());

            MessageWriter reply;
            reply.number(hits.get_matches_estimated());
            for (auto hit = hits.begin(); hit != hits.end(); ++hit) {
                reply.number((*hit - 1) % shard_count_);  // Xapian interleaves the shards' document ids.
                reply.real(hit.get_weight());
                reply.text(hit.get_document().get_data());
            }
            return reply;
        } catch (const Xapian::DatabaseModifiedError&) {
            if (attempt == kAttempts) {
                throw;
            }
        }
    }
}

}  // namespace brandsafe
