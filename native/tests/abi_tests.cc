// Drives the C ABI under the sanitizers. Ranking itself is tested from C#, against a slow scorer.
#include <atomic>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <functional>
#include <iostream>
#include <random>
#include <thread>
#include <utility>
#include <vector>

#include "../search/layout.h"
#include "../search/message.h"
#include "brandsafe_language.h"
#include "brandsafe_search.h"

namespace {

using brandsafe::MessageReader;
using brandsafe::MessageWriter;

#define EXPECT(condition) \
    ((condition) ? void() : throw std::logic_error("line " + std::to_string(__LINE__) + ": " #condition))

MessageWriter numbers(std::initializer_list<uint64_t> values, MessageWriter out = {}) {
    for (const uint64_t value : values) {
        out.number(value);
    }
    return out;
}

// Two shards in a temporary folder.
class Fixture {
  public:
    Fixture() : folder_((std::filesystem::temp_directory_path() / "brandsafe-native-XXXXXX").string()) {
        EXPECT(mkdtemp(folder_.data()) != nullptr);
        MessageWriter folders;
        folders.text(shard_folder(0));
        folders.text(shard_folder(1));
        bs_bytes reply{};
        EXPECT(bs_index_create(folders.bytes().data(), folders.bytes().size(), &index_, &reply) == 0);
        bs_free(&reply);
        must(BS_OPEN_SHARD, numbers({0}));
        must(BS_OPEN_SHARD, numbers({1}));
    }
    Fixture(const Fixture&) = delete;
    Fixture& operator=(const Fixture&) = delete;

    ~Fixture() {
        bs_index_close(index_);
        std::error_code ignored;
        std::filesystem::remove_all(folder_, ignored);
    }

    std::string shard_folder(int shard) const { return folder_ + "/" + std::to_string(shard); }

    std::pair<int, std::string> call(int32_t operation, const std::string& request) const {
        bs_bytes reply{};
        const int status = bs_call(index_, operation, request.data(), request.size(), &reply);
        std::string answer(reply.data, reply.size);
        bs_free(&reply);
        return {status, answer};
    }

    std::string must(int32_t operation, const MessageWriter& request) const {
        auto [status, answer] = call(operation, request.bytes());
        return status == 0 ? answer : throw std::logic_error(answer);
    }

    // Video `number` goes to shard `number % 2`, with the words "red apple" in its title.
    void put(uint32_t number) const {
        MessageWriter words;
        words.text("red");
        words = numbers({0, 1, 1}, words);
        words.text("apple");
        words = numbers({0, 1, 2}, words);
        MessageWriter tags;
        tags.text("Len");
        MessageWriter change = numbers({number % 2, 1});
        change.text(std::to_string(10000000000 + number));
        for (unsigned column = 0; column < brandsafe::kColumns; ++column) {
            change.real(column == brandsafe::kCreated ? number : 1);
        }
        change.text(words.bytes());
        change.text(tags.bytes());
        must(BS_WRITE, change);
    }

    void put_and_commit(uint32_t first, uint32_t count) const {
        for (uint32_t number = first; number < first + count; ++number) {
            put(number);
        }
        must(BS_COMMIT, numbers({0, first + count}));
        must(BS_COMMIT, numbers({1, first + count}));
    }

    // The phrase "red apple", in English, with a facet.
    static MessageWriter query(uint32_t scheme = 0, uint32_t milliseconds = 60000) {
        MessageWriter out = numbers({3, milliseconds, scheme});
        out.real(1.5);
        out.number(0);
        for (unsigned i = 0; i < brandsafe::kFields * 3 + 9; ++i) {
            out.real(1);
        }
        out.number(2);
        for (const char* word : {"red", "apple"}) {
            out.number(1);
            out.text(word);
            out = numbers({2, 31}, out);
            out.real(1);
        }
        out = numbers({0, 5, 2, 8, 2, 2, 0, 1, 1}, out);
        out.text("Len");
        out = numbers({0, 0, 0, 0, 0, 10}, out);
        out.text("L");
        return out;
    }

    uint64_t total(uint32_t scheme = 0) const {
        const std::string reply = must(BS_SEARCH, query(scheme));
        return MessageReader(reply).number();
    }

  private:
    std::string folder_;
    bs_index* index_ = nullptr;
};

void only_committed_videos_are_found_by_every_scheme() {
    const Fixture index;
    index.put_and_commit(0, 20);
    index.put(20);
    for (uint32_t scheme = 0; scheme < 4; ++scheme) {
        EXPECT(index.total(scheme) == 20);
    }
    EXPECT(index.must(BS_OPEN_SHARD, numbers({0})) == numbers({20, 10, 10}).bytes());
}

void a_compacted_copy_is_adopted_only_if_nothing_changed() {
    const Fixture index;
    index.put_and_commit(0, 20);
    index.must(BS_COMPACT, numbers({0}));
    index.put_and_commit(20, 2);
    EXPECT(index.must(BS_ADOPT_COPY, numbers({0})) == numbers({22, 11, 11}).bytes());
    index.must(BS_COMPACT, numbers({0}));
    EXPECT(index.must(BS_ADOPT_COPY, numbers({0})) == numbers({22, 11, 0}).bytes());
    EXPECT(index.total() == 22);
}

void searches_run_beside_commits_and_never_go_back() {
    const Fixture index;
    std::atomic<bool> writing = true;
    std::atomic<int> faults = 0;
    const auto read = [&] {
        for (uint64_t seen = 0; writing;) {
            const auto [status, reply] = index.call(BS_SEARCH, Fixture::query().bytes());
            const uint64_t total = status == 0 ? MessageReader(reply).number() : 1;
            faults += total < std::exchange(seen, total) || total % 5 != 0 ? 1 : 0;
        }
    };
    std::thread first(read);
    std::thread second(read);
    for (uint32_t batch = 0; batch < 30; ++batch) {
        index.put_and_commit(batch * 10, 10);
    }
    writing = false;
    first.join();
    second.join();
    EXPECT(faults == 0 && index.total() == 300);
}

void a_search_stops_at_its_deadline() {
    const Fixture index;
    index.put_and_commit(0, 4);
    EXPECT(index.call(BS_SEARCH, Fixture::query(0, 0).bytes()) == std::pair(1, std::string("deadline passed")));
}

void damaged_requests_give_errors_and_never_crash() {
    const Fixture index;
    index.put_and_commit(0, 50);
    std::mt19937 random(20260303);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same cases in every run.
    std::array<int, 2> outcomes{};
    for (int round = 0; round < 20000; ++round) {
        std::string request = Fixture::query(static_cast<uint32_t>(round % 5)).bytes();
        for (auto edits = random() % 3 + 1; edits > 0; --edits) {
            // Mostly near the end, where the tree is.
            const size_t place = request.size() - 1 - random() % (round % 4 == 0 ? request.size() : 56);
            request[place] = static_cast<char>(random() % (round % 2 == 0 ? 12 : 256));
        }
        request.resize(round % 16 == 0 ? random() % request.size() : request.size());
        ++outcomes.at(static_cast<size_t>(index.call(round % 50 == 0 ? BS_TERMS : BS_SEARCH, request).first));
    }
    EXPECT(outcomes[0] > 1000 && outcomes[1] > 1000 && index.total() == 50);
    EXPECT(index.call(99, numbers({0}).bytes()).first == 1 &&
           index.call(BS_COMMIT, numbers({7, 1}).bytes()).first == 1);
}

void a_language_is_named() {
    const std::string text = "Wie man zu Hause ein gutes Brot backen kann und was man dazu braucht";
    bs_language_guess guess{};
    bs_detect_language(text.c_str(), static_cast<int32_t>(text.size()), &guess);
    EXPECT(std::string(guess.code) == "de");
}

}  // namespace

int main() {
    const std::vector<void (*)()> tests = {
        only_committed_videos_are_found_by_every_scheme, a_compacted_copy_is_adopted_only_if_nothing_changed,
        searches_run_beside_commits_and_never_go_back,   a_search_stops_at_its_deadline,
        damaged_requests_give_errors_and_never_crash,    a_language_is_named};
    size_t failed = 0;
    for (const auto test : tests) {
        try {
            test();
        } catch (const std::exception& error) {
            std::cout << "FAILED: " << error.what() << '\n';
            ++failed;
        }
    }
    std::cout << "native tests: " << tests.size() - failed << " ok, " << failed << " not ok\n";
    return failed == 0 ? 0 : 1;
}
