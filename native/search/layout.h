// How a video is laid out in Xapian. src/Search/Indexing/Layout.cs holds the same numbers.
#pragma once

#include <array>
#include <cstdint>
#include <string>

namespace brandsafe {

// Title, description, captions, tags and entities.
constexpr unsigned kFields = 5;

// The field comes last, so that one word's postings lie side by side in Xapian's B-tree.
inline std::string word_term(const std::string& stem, unsigned field) {
    return stem + ' ' + static_cast<char>('0' + field);
}

// A row is these numbers (NaN where unknown) and the video's id, in one value slot.
enum Column : unsigned {
    kCreated,  // The log position of the video's first event. Unique, and so the last word on order.
    kSafety,
    kViews,
    kPublished,
    kDuration,
    kChannel,  // A hash of its id.
    kVideo,    // The same.
    kLatitude,
    kLongitude,
    kStemmer,  // Which one stemmed this video's words: a bit number in WordQuery's masks.
    kVelocity,
    kMeasured,
    kToxicComments,
    kSpamComments,
    kLikes,
    kFirstLength,
    kColumns = kFirstLength + kFields,
};

constexpr unsigned kRowSlot = 0;

using VideoId = std::array<char, 11>;

struct Row {
    std::array<double, kColumns> numbers;
    uint64_t words_hash;  // These two tell which part of a replaced document has really changed.
    uint64_t tags_hash;
    VideoId id;
};

}  // namespace brandsafe
