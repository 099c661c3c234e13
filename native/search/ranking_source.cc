#include "ranking_source.h"

#include <cfloat>

namespace brandsafe {
namespace {

// The popularity boost is whole at ten billion views.
constexpr double kMostDigits = 10;

// Lets a time before 1970 sort too, since Xapian takes no negative weight.
constexpr double kSortOffset = 1e11;

}  // namespace

void BitmapSource::init(const Xapian::Database& database) {
    size_ = database.get_doccount();
    current_ = 0;
}

void BitmapSource::skip_to(Xapian::docid id, double least_weight) {
    if (++steps_ % 64 == 0) {
        deadline_.check();
    }
    if (id > current_) {
        current_ = first_from(id, least_weight);
    }
}

Scorer::Scorer(const Request& request, const Columns& columns, const float* relevance)
    : request_(request),
      columns_(columns),
      relevance_(relevance),
      sorted_(request.sort_column.has_value()),
      largest_boost_((1 + request.ranking.popularity) * (1 + request.ranking.freshness) *
                     (1 + request.ranking.nearness) * (1 + 1e-9)) {}

double Scorer::prior(uint32_t id) const {
    return 1 - request_.ranking.safety_lambda * (1 - columns_.numbers[kSafety][id]);
}

double Scorer::boost(uint32_t id) const {
    const Ranking& ranking = request_.ranking;
    const auto& numbers = columns_.numbers;
    double boost = 1;
    if (ranking.popularity > 0 && numbers[kViews][id] > 0) {
        boost *= 1 + ranking.popularity * std::min(1.0, std::log10(1 + numbers[kViews][id]) / kMostDigits);
    }
    if (ranking.freshness > 0 && !std::isnan(numbers[kPublished][id])) {
        const double age = std::max(0.0, ranking.now - numbers[kPublished][id]);
        boost *= 1 + ranking.freshness * std::exp2(-age / ranking.half_life_seconds);
    }
    if (ranking.nearness > 0 && !std::isnan(numbers[kLatitude][id])) {
        const double metres = Xapian::GreatCircleMetric().pointwise_distance(
            {ranking.latitude, ranking.longitude}, {numbers[kLatitude][id], numbers[kLongitude][id]});
        boost *= 1 + ranking.nearness / (1 + metres / ranking.half_metres);
    }
    return boost;
}

Rank Scorer::rank(uint32_t id) const {
    const double key = request_.sort_column ? columns_.numbers[*request_.sort_column][id] + kSortOffset
                                            : relevance(id) * prior(id) * boost(id);
    // An unknown value is NaN, and comes last.
    return {key > 0 ? std::min(key, DBL_MAX / 4) : 0, columns_.numbers[kCreated][id]};
}

RankingSource::RankingSource(const Bitmap& documents, const Scorer& scorer, const Request& request, double floor)
    : BitmapSource(documents, request.deadline), scorer_(scorer), after_(request.after), floor_(floor) {
    set_maxweight(DBL_MAX / 2);
}

uint32_t RankingSource::first_from(uint32_t id, double least_weight) {
    const double least = std::max(least_weight, floor_);
    for (id = documents_.next(id); id != Bitmap::kEnd; id = documents_.next(id + 1)) {
        if (scorer_.bound(id) < least) {
            continue;
        }
        const Rank rank = scorer_.rank(id);
        // Later documents lose ties here, but may win them against other shards.
        if (rank.key >= floor_ && (rank.key > least_weight || least_weight == 0) && (!after_ || after_->before(rank))) {
            weight_ = rank.key;
            break;
        }
    }
    return id;
}

}  // namespace brandsafe
