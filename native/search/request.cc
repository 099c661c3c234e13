#include "request.h"

#include <algorithm>

namespace brandsafe {
namespace {

// Far above what the managed side lets through; keeps a bad message from overflowing the stack.
constexpr unsigned kDeepestCondition = 200;

// The callers' numbers are far inside this. It keeps every product of them finite.
constexpr double kLargestParameter = 1e12;

double parameter(MessageReader& in, double least = 0, double most = kLargestParameter) {
    const double value = in.real();
    return value >= least && value <= most ? value : throw std::invalid_argument("a parameter is out of range");
}

Ranking read_ranking(MessageReader& in) {
    Ranking ranking{};
    ranking.scheme = static_cast<Scheme>(in.below(kGiven + 1));
    ranking.k1 = parameter(in);
    ranking.saturate_each_field = in.flag();
    for (FieldParameters& field : ranking.fields) {
        field = {parameter(in), parameter(in, 0, 1), parameter(in)};
    }
    ranking.safety_lambda = parameter(in, 0, 1);
    ranking.popularity = parameter(in);
    ranking.freshness = parameter(in);
    ranking.half_life_seconds = parameter(in, 1);
    ranking.now = parameter(in);
    ranking.nearness = parameter(in);
    ranking.latitude = parameter(in, -90, 90);
    ranking.longitude = parameter(in, -180, 180);
    ranking.half_metres = parameter(in, 1);
    return ranking;
}

Condition read_condition(MessageReader& in, size_t word_count, unsigned depth) {
    if (depth > kDeepestCondition) {
        throw std::invalid_argument("the query is nested too deeply");
    }
    Condition node;
    node.kind = static_cast<Condition::Kind>(in.below(Condition::kKept + 1));
    switch (node.kind) {
        case Condition::kEverything:
            break;
        case Condition::kTag:
            node.text = in.text();
            break;
        case Condition::kRange:
            node.column = in.below(kColumns);
            node.least = in.real();
            node.most = in.real();
            break;
        case Condition::kAmong:
            node.column = in.below(kColumns);
            for (uint32_t more = in.count(); more > 0; --more) {
                node.numbers.push_back(static_cast<double>(in.number()));
            }
            std::sort(node.numbers.begin(), node.numbers.end());
            break;
        case Condition::kWord:
        case Condition::kPhrase:
        case Condition::kNear:
            node.window = in.count();
            for (uint32_t more = in.count(); more > 0 || node.words.empty(); --more) {
                node.words.push_back(in.below(word_count));
            }
            break;
        case Condition::kKept: {
            node.text = in.text();
            MessageReader inner(node.text);
            // No words: they are numbered by the request, and so mean something else in the next.
            node.parts.push_back(read_condition(inner, 0, depth + 1));
            break;
        }
        default:
            for (uint32_t more = node.kind == Condition::kNot ? 1 : in.count(); more > 0; --more) {
                node.parts.push_back(read_condition(in, word_count, depth + 1));
            }
    }
    return node;
}

}  // namespace

Request::Request(MessageReader& in, size_t shard_count)
    : shards(in.number()), deadline(in.count()), ranking(read_ranking(in)) {
    for (uint32_t more = in.count(); more > 0; --more) {
        WordQuery& word = words.emplace_back();
        for (uint32_t stems = in.count(); stems > 0; --stems) {
            std::string stem = in.text();
            word.stems.emplace_back(std::move(stem), in.number());
        }
        word.fields = in.below(1U << kFields);
        word.weight = parameter(in);
    }
    if (in.flag()) {
        statistics.emplace();
        for (double& average : statistics->average_length) {
            average = parameter(in, 1);
        }
        while (statistics->idf.size() < words.size()) {
            statistics->idf.push_back(parameter(in));
        }
    }
    condition = read_condition(in, words.size(), 0);
    for (uint32_t more = in.count(); more > 0; --more) {
        const auto created = static_cast<double>(in.number());
        given[created] = static_cast<float>(parameter(in));
    }
    if (in.flag()) {
        sort_column = in.below(kColumns);
    }
    one_per_channel = in.flag();
    if (in.flag()) {
        only_shard = in.below(shard_count);
    }
    if (in.flag()) {
        after = Rank{in.real(), in.real()};
    }
    limit = in.count();
    while (!in.at_end()) {
        facet_prefixes.push_back(in.text());
    }
}

}  // namespace brandsafe
