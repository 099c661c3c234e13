#include <cstdlib>

#include "brandsafe_search.h"
#include "index.h"

using brandsafe::MessageReader;
using brandsafe::MessageWriter;

struct bs_index : brandsafe::Index {
    using Index::Index;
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
        try {
            MessageReader reader({request, size});
            return hand_over(work(reader).bytes(), reply) ? 0 : 1;
        } catch (const Xapian::Error& error) {
            throw std::runtime_error(error.get_description());
        }
    } catch (const std::exception& error) {
        hand_over(error.what(), reply);
    } catch (...) {
        hand_over("unknown error", reply);
    }
    return 1;
}

MessageWriter stem_words(MessageReader& in) {
    std::map<std::string, Xapian::Stem> stemmers;
    MessageWriter out;
    while (!in.at_end()) {
        const auto [stemmer, is_new] = stemmers.try_emplace(in.text());
        try {
            stemmer->second = is_new ? Xapian::Stem(stemmer->first) : stemmer->second;
        } catch (const Xapian::InvalidArgumentError&) {
            stemmer->second = Xapian::Stem();
        }
        out.text(stemmer->second(in.text()));
    }
    return out;
}

MessageWriter change_shard(brandsafe::Shard& shard, int32_t operation, MessageReader& in) {
    MessageWriter out;
    switch (operation) {
        case BS_WRITE:
            shard.write(in);
            return out;
        case BS_COMPACT:
            shard.compact();
            return out;
        case BS_CLOSE_SHARD:
            shard.close();
            return out;
        case BS_OPEN_SHARD:
            shard.open();
            break;
        case BS_COMMIT:
            shard.commit(in.number());
            break;
        case BS_ADOPT_COPY:
            shard.adopt_copy();
            break;
        default:
            throw std::invalid_argument("unknown operation");
    }
    shard.write_state(out);
    return out;
}

}  // namespace

int bs_index_create(const char* request, size_t size, bs_index** index, bs_bytes* reply) noexcept {
    *index = nullptr;
    return guarded(request, size, reply, [index](MessageReader& in) {
        *index = std::make_unique<bs_index>(in).release();
        return MessageWriter();
    });
}

int bs_call(bs_index* index, int32_t operation, const char* request, size_t size, bs_bytes* reply) noexcept {
    return guarded(request, size, reply, [=](MessageReader& in) {
        if (operation == BS_STEM) {
            return stem_words(in);
        }
        if (index == nullptr) {
            throw std::invalid_argument("no index");
        }
        return operation == BS_SEARCH  ? index->search(in)
               : operation == BS_TERMS ? index->terms(in)
                                       : change_shard(index->shard(in), operation, in);
    });
}

void bs_index_close(bs_index* index) noexcept { delete index; }

void bs_free(bs_bytes* reply) noexcept {
    std::free(reply->data);
    *reply = {nullptr, 0};
}
