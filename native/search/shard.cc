#include "shard.h"

namespace brandsafe {
namespace {

constexpr const char* kPositionKey = "position";

enum Operation : uint32_t { kAdd = 0, kReplace = 1, kDelete = 2 };

Xapian::Document read_document(MessageReader& message) {
    Xapian::Document document;
    document.set_data(message.text());
    for (uint32_t terms = message.count(); terms > 0; --terms) {
        const std::string term = message.text();
        document.add_term(term, message.count());
        Xapian::termpos position = 0;
        for (uint32_t positions = message.count(); positions > 0; --positions) {
            position += message.count();
            document.add_posting(term, position, 0);
        }
    }
    for (uint32_t values = message.count(); values > 0; --values) {
        const Xapian::valueno slot = message.count();
        document.add_value(slot, Xapian::sortable_serialise(message.real()));
    }
    return document;
}

}  // namespace

Shard::Shard(const std::string& folder) : database_(folder, Xapian::DB_CREATE_OR_OPEN | Xapian::DB_BACKEND_GLASS) {
    database_.begin_transaction();
}

uint64_t Shard::position() const {
    const std::string stored = database_.get_metadata(kPositionKey);
    return stored.empty() ? 0 : std::stoull(stored);
}

void Shard::write(MessageReader& changes) {
    while (!changes.at_end()) {
        const uint32_t operation = changes.count();
        const std::string key = changes.text();
        if (operation == kDelete) {
            database_.delete_document(key);
            continue;
        }
        Xapian::Document document = read_document(changes);
        document.add_boolean_term(key);
        if (operation == kAdd) {
            database_.add_document(document);
        } else {
            database_.replace_document(key, document);
        }
    }
}

void Shard::commit(uint64_t position) {
    database_.set_metadata(kPositionKey, std::to_string(position));
    database_.commit_transaction();
    database_.begin_transaction();
}

}  // namespace brandsafe
