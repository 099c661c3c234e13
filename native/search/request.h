// A search, in the order in which its message holds it. src/Search/Queries/Plan.cs writes it.
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "deadline.h"
#include "layout.h"
#include "message.h"

namespace brandsafe {

enum Scheme : uint32_t { kBm25F, kBm25, kPl2, kTraditional, kGiven };

struct FieldParameters {
    double weight, b, k1;
};

struct Ranking {
    Scheme scheme;
    double k1;
    bool saturate_each_field;
    std::array<FieldParameters, kFields> fields;
    double safety_lambda;
    double popularity;
    double freshness, half_life_seconds, now;
    double nearness, latitude, longitude, half_metres;
};

// One word of the query. It matches a video that has one of the stems, made by one of that stem's stemmers.
struct WordQuery {
    std::vector<std::pair<std::string, uint64_t>> stems;
    uint32_t fields;  // A bit for each field that is searched.
    double weight;    // 0 for a word that only filters.
};

// What the scores depend on besides the video itself. A later page passes the first page's, so that scores hold still.
struct Statistics {
    std::array<double, kFields> average_length;
    std::vector<double> idf;
};

// A tree that says which videos match.
struct Condition {
    enum Kind : uint32_t {
        kEverything,
        kTag,     // text
        kWord,    // words[0]
        kRange,   // column, least, most
        kOr,      // parts
        kAnd,     // parts
        kXor,     // parts
        kNot,     // parts[0]
        kPhrase,  // words, in order
        kNear,    // words, within `window` positions
        kAmong,   // column, numbers
        kKept,    // parts[0], remembered under its encoding (text) until the next commit
    };

    Kind kind = kEverything;
    std::string text;
    std::vector<uint32_t> words;
    std::vector<double> numbers;  // Sorted.
    std::vector<Condition> parts;
    uint32_t column = 0, window = 0;
    double least = 0, most = 0;
};

// A place in the results: higher keys first, and among equal keys the oldest video.
struct Rank {
    double key, created;

    bool before(const Rank& other) const { return key > other.key || (key == other.key && created < other.created); }
};

struct Request {
    Request(MessageReader& message, size_t shard_count);

    uint64_t shards;  // A bit for each shard to search. The others may be another process's.
    Deadline deadline;
    Ranking ranking{};
    std::vector<WordQuery> words;
    std::optional<Statistics> statistics;
    Condition condition;
    std::unordered_map<double, float> given;  // For kGiven: the only videos that match, by kCreated, and how well.
    std::optional<uint32_t> sort_column;      // Highest first; otherwise by score.
    bool one_per_channel = false;
    std::optional<uint32_t> only_shard;
    std::optional<Rank> after;
    uint32_t limit = 0;
    std::vector<std::string> facet_prefixes;
};

}  // namespace brandsafe
