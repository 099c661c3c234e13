#pragma once

#include <deque>
#include <list>

#include "filter.h"
#include "ranking_source.h"
#include "shard.h"

namespace brandsafe {

// One attempt at a search. It throws Xapian::DatabaseModifiedError when commits overtake it, and can then be made anew.
class Search {
  public:
    Search(const std::deque<Shard>& shards, const Request& request);

    // In order: the numbers of matches and of documents; each field's average length, total length and number of
    // documents; each word's idf and number of documents; the failed shards
    // (count; number, message); the facets (count; tag, matches); and to the end the hits (shard, video id, key,
    // created, relevance, prior, boost).
    MessageWriter run();

  private:
    struct Hit {
        Rank rank;
        uint32_t shard;
        VideoId id;
        double relevance, prior, boost;
    };

    template <typename Work>
    void on_each_shard(Work work);

    void gather_statistics();
    void weigh_with_xapian();
    const float* relevance_in(const ShardQuery& shard, Bitmap& matches);
    void match(const ShardQuery& shard);
    void count_facets(const ShardQuery& shard, const Bitmap& matches);
    MessageWriter reply() const;

    const Request& request_;
    std::list<ShardQuery> shards_;
    std::map<uint32_t, std::string> failures_;
    Statistics statistics_{};
    uint64_t documents_ = 0;
    std::array<double, kFields> total_length_{};
    std::array<double, kFields> documents_with_field_{};
    std::vector<uint64_t> documents_with_word_;
    std::map<uint32_t, std::vector<float>> xapian_weights_;
    uint64_t total_ = 0;
    std::map<std::string, uint64_t> facets_;
    std::vector<Hit> hits_;
};

}  // namespace brandsafe
