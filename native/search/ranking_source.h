#pragma once

#include <xapian.h>

#include <cmath>

#include "request.h"
#include "snapshot.h"

namespace brandsafe {

// Shows Xapian's matcher a set of documents.
class BitmapSource : public Xapian::PostingSource {
  public:
    BitmapSource(const Bitmap& documents, const Deadline& deadline) : documents_(documents), deadline_(deadline) {}

    Xapian::doccount get_termfreq_min() const override { return 0; }
    Xapian::doccount get_termfreq_est() const override { return 1; }  // So that it leads any AND that it is in.
    Xapian::doccount get_termfreq_max() const override { return size_; }
    Xapian::docid get_docid() const override { return current_; }
    bool at_end() const override { return current_ == Bitmap::kEnd; }

    void init(const Xapian::Database& database) override;
    void next(double least_weight) override { skip_to(current_ + 1, least_weight); }
    void skip_to(Xapian::docid id, double least_weight) override;

  protected:
    // The first document to show, from `id` on.
    virtual uint32_t first_from(uint32_t id, double /*least_weight*/) { return documents_.next(id); }

    const Bitmap& documents_;

  private:
    const Deadline& deadline_;
    Xapian::doccount size_ = 0;
    uint32_t current_ = 0;
    uint32_t steps_ = 0;
};

// Works out one document's score: its relevance, times the safety prior, times the boosts.
class Scorer {
  public:
    // `relevance` is by document id; null makes every document as relevant as any other.
    Scorer(const Request& request, const Columns& columns, const float* relevance);

    double relevance(uint32_t id) const { return relevance_ == nullptr ? 1 : relevance_[id]; }
    double prior(uint32_t id) const;
    double boost(uint32_t id) const;

    // The key is the score, or in a sorted search the value sorted by. It is never negative.
    Rank rank(uint32_t id) const;

    // No less than the key, and without reading the columns.
    double bound(uint32_t id) const { return sorted_ ? HUGE_VAL : relevance(id) * largest_boost_; }

  private:
    const Request& request_;
    const Columns& columns_;
    const float* relevance_;
    const bool sorted_;
    const double largest_boost_;
};

// Gives the matcher each document's final score, so that safety and boosts decide what gets into the top results. The
// matcher says what weight a document needs to get in, and those that cannot have it are passed over unread.
class RankingSource : public BitmapSource {
  public:
    // `floor` is the weight that other shards' results already call for.
    RankingSource(const Bitmap& documents, const Scorer& scorer, const Request& request, double floor);

    double get_weight() const override { return weight_; }

  private:
    uint32_t first_from(uint32_t id, double least_weight) override;

    const Scorer& scorer_;
    const std::optional<Rank>& after_;
    const double floor_;
    double weight_ = 0;
};

}  // namespace brandsafe
