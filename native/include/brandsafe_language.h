#pragma once

#include <cstdint>

extern "C" {

struct bs_language_guess {
    const char* code;  // A static ISO 639 code, or "un".
    int32_t percent;   // Share of the text's letters in that language.
    int32_t reliable;
};

// Detects the main language of valid UTF-8 text. Thread-safe, and never fails.
__attribute__((visibility("default"))) void bs_detect_language(const char* text, int32_t size,
                                                               bs_language_guess* guess) noexcept;
}
