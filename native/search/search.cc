#include "search.h"

#include <algorithm>
#include <functional>

namespace brandsafe {
namespace {

// Average lengths move in steps of this ratio, so that most commits leave them, and the kept postings, as they are.
constexpr double kLengthStep = 1.05;

// All of a channel's videos are in one shard, so its best one can be chosen there.
void keep_best_of_each_channel(Bitmap& matches, const Scorer& scorer, const Columns& columns) {
    std::unordered_map<double, std::pair<Rank, uint32_t>> best;
    for (uint32_t id = matches.next(0); id != Bitmap::kEnd; id = matches.next(id + 1)) {
        const std::pair candidate(scorer.rank(id), id);
        const auto [held, first] = best.try_emplace(columns.numbers[kChannel][id], candidate);
        if (!first) {
            matches.reset(candidate.first.before(held->second.first) ? std::exchange(held->second, candidate).second
                                                                     : id);
        }
    }
}

}  // namespace

Search::Search(const std::deque<Shard>& shards, const Request& request)
    : request_(request), documents_with_word_(request.words.size()) {
    for (uint32_t number = 0; number < shards.size(); ++number) {
        try {
            if (((request.shards >> number) & 1U) != 0) {
                shards_.emplace_back(number, shards[number].snapshot());
            }
        } catch (const Xapian::DatabaseModifiedError&) {
            throw;
        } catch (const Xapian::Error& error) {
            failures_[number] = error.get_description();
        } catch (const std::runtime_error& error) {
            failures_[number] = error.what();
        }
    }
}

MessageWriter Search::run() {
    gather_statistics();
    if (request_.ranking.scheme != kBm25F && request_.ranking.scheme != kGiven) {
        weigh_with_xapian();
    }
    on_each_shard([this](const ShardQuery& shard) {
        if (request_.only_shard.value_or(shard.number) == shard.number) {
            match(shard);
        }
    });
    return reply();
}

// A shard that fails is reported and takes no further part.
template <typename Work>
void Search::on_each_shard(Work work) {
    for (auto shard = shards_.begin(); shard != shards_.end();) {
        try {
            work(*shard);
            ++shard;
        } catch (const Xapian::DatabaseModifiedError&) {
            throw;
        } catch (const Xapian::DatabaseError& error) {
            failures_[shard->number] = error.get_description();
            shard = shards_.erase(shard);
        }
    }
}

// From all shards, even for a search of one, so that scores do not depend on how many there are.
void Search::gather_statistics() {
    for (unsigned field = 0; field < kFields; ++field) {
        double& length = total_length_[field];
        double& documents = documents_with_field_[field];
        for (const ShardQuery& shard : shards_) {
            length += shard.snapshot->total_length[field];
            documents += shard.snapshot->documents_with[field];
        }
        const double steps = documents > 0 ? std::round(std::log(length / documents) / std::log(kLengthStep)) : 0;
        statistics_.average_length[field] = std::pow(kLengthStep, steps);
    }
    statistics_ = request_.statistics.value_or(statistics_);

    on_each_shard([&](ShardQuery& shard) {
        for (const WordQuery& word : request_.words) {
            shard.words.push_back(postings_of(word, *shard.snapshot, *shard.database, request_, statistics_));
        }
        for (size_t word = 0; word < shard.words.size(); ++word) {
            documents_with_word_[word] += shard.words[word]->documents.size();
        }
        documents_ += shard.snapshot->documents;
    });
    const auto documents = static_cast<double>(documents_);
    for (size_t word = statistics_.idf.size(); word < request_.words.size(); ++word) {
        const auto matching = static_cast<double>(documents_with_word_[word]);
        statistics_.idf.push_back(std::log((documents - matching + 0.5) / (matching + 0.5) + 1));
    }
}

// Xapian's own schemes know nothing of fields, so each field's term is weighed by itself and scaled.
void Search::weigh_with_xapian() {
    Xapian::Database corpus;
    std::vector<std::vector<float>*> weights;
    for (const ShardQuery& shard : shards_) {
        corpus.add_database(*shard.database);
        weights.push_back(&(xapian_weights_[shard.number] = std::vector<float>(shard.snapshot->columns.size())));
    }
    for (const WordQuery& word : request_.words) {
        std::vector<Xapian::Query> fields;
        for (unsigned field = 0; field < kFields && word.weight > 0 && !weights.empty(); ++field) {
            std::vector<Xapian::Query> stems;
            for (const auto& stem : word.stems) {
                stems.emplace_back(word_term(stem.first, field));
            }
            if (((word.fields >> field) & 1U) != 0) {
                const Xapian::Query any(Xapian::Query::OP_SYNONYM, stems.begin(), stems.end());
                fields.push_back(word.weight * request_.ranking.fields[field].weight * any);
            }
        }
        if (fields.empty()) {
            continue;
        }
        request_.deadline.check();
        Xapian::Enquire enquire(corpus);
        enquire.set_query({Xapian::Query::OP_OR, fields.begin(), fields.end()});
        if (request_.ranking.scheme == kPl2) {
            enquire.set_weighting_scheme(Xapian::PL2Weight());
        } else if (request_.ranking.scheme == kTraditional) {
            enquire.set_weighting_scheme(Xapian::TradWeight());
        }
        const Xapian::MSet all = enquire.get_mset(0, corpus.get_doccount());
        for (auto hit = all.begin(); hit != all.end(); ++hit) {
            // Xapian interleaves the shards' document ids.
            const size_t place = *hit - 1;
            weights[place % weights.size()]->at(place / weights.size() + 1) += static_cast<float>(hit.get_weight());
        }
    }
}

// By document id; valid until the next call on this thread.
const float* Search::relevance_in(const ShardQuery& shard, Bitmap& matches) {
    thread_local std::vector<float> sums;
    const Columns& columns = shard.snapshot->columns;
    if (request_.ranking.scheme == kGiven) {
        sums.resize(columns.size());
        for (uint32_t id = matches.next(0); id != Bitmap::kEnd; id = matches.next(id + 1)) {
            if (const auto given = request_.given.find(columns.numbers[kCreated][id]); given != request_.given.end()) {
                sums[id] = given->second;
            } else {
                matches.reset(id);
            }
        }
        return sums.data();
    }
    if (std::none_of(request_.words.begin(), request_.words.end(), [](const auto& word) { return word.weight > 0; })) {
        return nullptr;
    }
    if (request_.ranking.scheme != kBm25F) {
        return xapian_weights_.at(shard.number).data();
    }
    sums.assign(columns.size(), 0);
    float* const sum = sums.data();
    for (size_t word = 0; word < shard.words.size(); ++word) {
        const auto factor = static_cast<float>(request_.words[word].weight * statistics_.idf[word]);
        const Postings& postings = *shard.words[word];
        for (size_t i = 0; factor > 0 && i < postings.documents.size(); ++i) {
            sum[postings.documents[i]] += factor * postings.impacts[i];
        }
    }
    return sum;
}

void Search::match(const ShardQuery& shard) {
    const Snapshot& snapshot = *shard.snapshot;
    Bitmap matches = matching(request_.condition, snapshot.live, shard, request_);
    if (matches.next(0) == Bitmap::kEnd) {
        return;
    }
    const Scorer scorer(request_, snapshot.columns, relevance_in(shard, matches));
    if (request_.one_per_channel) {
        keep_best_of_each_channel(matches, scorer, snapshot.columns);
    }
    count_facets(shard, matches);
    const uint64_t count = matches.count();

    std::vector<uint32_t> best;
    for (const uint32_t stray : snapshot.strays) {
        if (matches.has(stray) && (!request_.after || request_.after->before(scorer.rank(stray)))) {
            best.push_back(stray);
        }
        matches.reset(stray);
    }
    if (request_.limit > 0 && count > 0) {
        RankingSource source(matches, scorer, request_, hits_.size() == request_.limit ? hits_.back().rank.key : 0);
        Xapian::Enquire enquire(*shard.database);
        enquire.set_query(Xapian::Query(&source));
        const Xapian::MSet top = enquire.get_mset(0, static_cast<uint32_t>(std::min<uint64_t>(request_.limit, count)));
        best.insert(best.end(), top.begin(), top.end());
    }

    total_ += count;
    for (const uint32_t id : best) {
        hits_.push_back({scorer.rank(id), shard.number, snapshot.columns.ids[id], scorer.relevance(id),
                         scorer.prior(id), scorer.boost(id)});
    }
    std::sort(hits_.begin(), hits_.end(), [](const Hit& a, const Hit& b) { return a.rank.before(b.rank); });
    hits_.resize(std::min<size_t>(hits_.size(), request_.limit));
}

void Search::count_facets(const ShardQuery& shard, const Bitmap& matches) {
    for (const std::string& prefix : request_.facet_prefixes) {
        for (auto tag = shard.database->allterms_begin(prefix); tag != shard.database->allterms_end(prefix); ++tag) {
            request_.deadline.check();
            Bitmap both = *tagged(*tag, shard);
            both.combine(matches, std::bit_and<>());
            if (const uint64_t count = both.count(); count > 0) {
                facets_[*tag] += count;
            }
        }
    }
}

MessageWriter Search::reply() const {
    MessageWriter out;
    out.number(total_);
    out.number(documents_);
    for (unsigned field = 0; field < kFields; ++field) {
        out.real(statistics_.average_length[field]);
        out.real(total_length_[field]);
        out.real(documents_with_field_[field]);
    }
    for (size_t word = 0; word < request_.words.size(); ++word) {
        out.real(statistics_.idf[word]);
        out.number(documents_with_word_[word]);
    }
    out.number(failures_.size());
    for (const auto& [shard, message] : failures_) {
        out.number(shard);
        out.text(message);
    }
    out.number(facets_.size());
    for (const auto& [tag, count] : facets_) {
        out.text(tag);
        out.number(count);
    }
    for (const Hit& hit : hits_) {
        out.number(hit.shard);
        out.text({hit.id.data(), hit.id.size()});
        for (const double value : {hit.rank.key, hit.rank.created, hit.relevance, hit.prior, hit.boost}) {
            out.real(value);
        }
    }
    return out;
}

}  // namespace brandsafe
