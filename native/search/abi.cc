#include <cstdlib>
#include <memory>

#include "brandsafe_search.h"
#include "searcher.h"
#include "shard.h"

using brandsafe::MessageReader;
using brandsafe::MessageWriter;

struct bs_shard : brandsafe::Shard {
    using Shard::Shard;
};

struct bs_searcher : brandsafe::Searcher {
    using Searcher::Searcher;
};

namespace {

bool hand_over(std::string_view bytes, bs_bytes* reply) noexcept {
    reply->data = static_cast<char*>(std::malloc(bytes.size() + 1));
    reply->size = reply->data == nullptr ? 0 : bytes.copy(reply->data, bytes.size());
    return reply->data != nullptr;
}

// Runs `work` on the request and turns its answer, or any exception, into a status and a reply.
template <typename Work>
int guarded(const char* request, size_t size, bs_bytes* reply, Work work) noexcept {
    *reply = {nullptr, 0};
    try {
        MessageReader reader(request, size);
        MessageWriter writer;
        try {
            work(reader, writer);
        } catch (const Xapian::Error& error) {
            throw std::runtime_error(error.get_description());
        }
        return hand_over(writer.bytes(), reply) ? 0 : 1;
    } catch (const std::exception& error) {
        hand_over(error.what(), reply);
    } catch (...) {
        hand_over("unknown error", reply);
    }
    return 1;
}

Xapian::Stem stemmer_for(const std::string& language) {
    try {
        return Xapian::Stem(language);
    } catch (const Xapian::InvalidArgumentError&) {
        return {};
    }
}

}  // namespace

void bs_free(bs_bytes* reply) noexcept {
    std::free(reply->data);
    *reply = {nullptr, 0};
}

int bs_stem(const char* request, size_t size, bs_bytes* reply) noexcept {
    return guarded(request, size, reply, [](MessageReader& in, MessageWriter& out) {
        const Xapian::Stem stem = stemmer_for(in.text());
        while (!in.at_end()) {
            out.text(stem(in.text()));
        }
    });
}

int bs_shard_open(const char* request, size_t size, bs_shard** shard, bs_bytes* reply) noexcept {
    *shard = nullptr;
    return guarded(request, size, reply, [shard](MessageReader& in, MessageWriter& out) {
        auto opened = std::make_unique<bs_shard>(in.text());
        out.number(opened->position());
        out.number(opened->document_count());
        *shard = opened.release();
    });
}

int bs_shard_write(bs_shard* shard, const char* request, size_t size, bs_bytes* reply) noexcept {
    return guarded(request, size, reply, [shard](MessageReader& in, MessageWriter&) { shard->write(in); });
}

int bs_shard_commit(bs_shard* shard, const char* request, size_t size, bs_bytes* reply) noexcept {
    return guarded(request, size, reply, [shard](MessageReader& in, MessageWriter& out) {
        shard->commit(in.number());
        out.number(shard->document_count());
    });
}

void bs_shard_close(bs_shard* shard) noexcept { delete shard; }

int bs_searcher_open(const char* request, size_t size, bs_searcher** searcher, bs_bytes* reply) noexcept {
    *searcher = nullptr;
    return guarded(request, size, reply,
                   [searcher](MessageReader& in, MessageWriter&) { *searcher = new bs_searcher(in); });
}

int bs_search(bs_searcher* searcher, const char* request, size_t size, bs_bytes* reply) noexcept {
    return guarded(request, size, reply,
                   [searcher](MessageReader& in, MessageWriter& out) { out = searcher->search(in); });
}

void bs_searcher_close(bs_searcher* searcher) noexcept { delete searcher; }
