#pragma once

#include <xapian.h>

#include <array>
#include <cmath>

namespace brandsafe {

// BM25F times a safety prior. Xapian does not tell a Weight which document it scores, so each posting's wdf carries
// all that is needed: the word's saturated frequency over all fields, above four bits of the video's safety.
class SafetyWeight : public Xapian::Weight {
  public:
    static constexpr unsigned kSafetyBits = 4;
    static constexpr unsigned kSafetyMax = (1U << kSafetyBits) - 1;
    static constexpr unsigned kImpactMax = 1023;

    SafetyWeight(double k1, double lambda) : k1_(k1), lambda_(lambda) {
        need_stat(COLLECTION_SIZE);
        need_stat(TERMFREQ);
        need_stat(WDF);
    }

    Weight* clone() const override { return new SafetyWeight(k1_, lambda_); }

    double get_sumpart(Xapian::termcount wdf, Xapian::termcount /*length*/,
                       Xapian::termcount /*unique*/) const override {
        return per_impact_[wdf & kSafetyMax] * (wdf >> kSafetyBits);
    }

    double get_maxpart() const override { return per_impact_[kSafetyMax] * kImpactMax; }

    double get_sumextra(Xapian::termcount /*length*/, Xapian::termcount /*unique*/) const override { return 0; }

    double get_maxextra() const override { return 0; }

  private:
    void init(double factor) override {
        // Xapian passes 0 to ask for the term-independent part, and leaves the term's statistics unset.
        if (factor == 0) {
            return;
        }
        const double matching = get_termfreq();
        const double idf = std::log((get_collection_size() - matching + 0.5) / (matching + 0.5) + 1);
        for (unsigned safety = 0; safety <= kSafetyMax; ++safety) {
            const double prior = 1 - lambda_ * (1 - static_cast<double>(safety) / kSafetyMax);
            per_impact_[safety] = factor * idf * (k1_ + 1) * prior / kImpactMax;
        }
    }

    double k1_;
    double lambda_;
    std::array<double, kSafetyMax + 1> per_impact_{};
};

}  // namespace brandsafe
