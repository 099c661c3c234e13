#pragma once

#include <xapian.h>

#include <memory>
#include <vector>

#include "request.h"

namespace brandsafe {

class Snapshot;

// One word's postings in a shard, merged over its stems and fields.
//
// Xapian has no BM25F, and a Xapian::Weight sees one field's term at a time and is not told which document it scores.
// So the fields are added up here, once for each word, and kept until a commit changes some video's words.
struct Postings {
    std::vector<uint32_t> documents;  // Rising.
    std::vector<float> impacts;       // The word's saturated frequency: its score, but for the idf.
    std::vector<uint8_t> fields;      // A bit for each field that has it.

    size_t bytes() const { return documents.size() * (sizeof(uint32_t) + sizeof(float) + sizeof(uint8_t)); }
};

std::shared_ptr<const Postings> postings_of(const WordQuery& word, const Snapshot& shard,
                                            const Xapian::Database& database, const Request& request,
                                            const Statistics& statistics);

}  // namespace brandsafe
