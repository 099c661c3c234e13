#include <array>
#include <cstdio>  // CLD2's header uses FILE without including it.

#include "brandsafe_language.h"
#include "cld2/public/compact_lang_det.h"

void bs_detect_language(const char* text, int32_t size, bs_language_guess* guess) noexcept {
    *guess = {"un", 0, 0};
    try {
        std::array<CLD2::Language, 3> languages{};
        std::array<int, 3> percents{};
        int letters = 0;
        bool reliable = false;
        CLD2::DetectLanguageSummary(text, size, true, languages.data(), percents.data(), &letters, &reliable);
        *guess = {CLD2::LanguageCode(languages[0]), percents[0], reliable ? 1 : 0};
    } catch (...) {
        // Out of memory: "unknown" is the safe answer.
        guess->code = "un";
    }
}
