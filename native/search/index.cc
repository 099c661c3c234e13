#include "index.h"

#include <thread>

#include "search.h"

namespace brandsafe {
namespace {

// A commit's new snapshot is there within moments, so the wait is short.
template <typename Work>
MessageWriter until_not_overtaken(const Deadline& deadline, Work work) {
    for (;; std::this_thread::sleep_for(std::chrono::milliseconds(1))) {
        try {
            return work();
        } catch (const Xapian::DatabaseModifiedError&) {
            deadline.check();
        }
    }
}

}  // namespace

Index::Index(MessageReader& folders) {
    while (!folders.at_end()) {
        shards_.emplace_back(folders.text());
    }
}

MessageWriter Index::search(MessageReader& message) const {
    const Request request(message, shards_.size());
    return until_not_overtaken(request.deadline, [&] { return Search(shards_, request).run(); });
}

MessageWriter Index::terms(MessageReader& message) const {
    constexpr uint32_t kPatienceMs = 2000;
    const uint64_t wanted = message.number();
    const std::string prefix = message.text();
    const uint32_t most = message.count();
    return until_not_overtaken(Deadline(kPatienceMs), [&] {
        std::map<std::string, uint64_t> counts;
        for (size_t number = 0; number < shards_.size(); ++number) {
            if (((wanted >> number) & 1U) == 0) {
                continue;
            }
            const auto snapshot = shards_[number].snapshot();
            const Snapshot::Reader database(*snapshot);
            auto term = database->allterms_begin(prefix);
            for (uint32_t read = 0; read < most && term != database->allterms_end(prefix); ++read, ++term) {
                counts[*term] += term.get_termfreq();
            }
        }
        // Only the first `most` are sure to have been read in every shard.
        MessageWriter out;
        auto term = counts.begin();
        for (uint32_t written = 0; written < most && term != counts.end(); ++written, ++term) {
            out.text(term->first);
            out.number(term->second);
        }
        return out;
    });
}

}  // namespace brandsafe
