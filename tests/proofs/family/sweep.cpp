#include <random>

#include "proofs/certificates.hpp"

using namespace certificates;

namespace {

void list_places(const Json& value, const std::string& pointer, Texts& places) {
    if (!value.is_structured()) return;
    for (const auto& item : value.items()) {
        const std::string place = pointer + "/" + item.key();
        places.push_back(place);
        list_places(item.value(), place, places);
    }
}

/// Calls `check(certificate, pointer, value)` at seeded random places that `wanted` picks.
template <class Wanted, class Check>
void at_random_places(int rounds, const Wanted& wanted, const Check& check) {
    std::mt19937 random(20090);
    for (const Json& good :
         {parallelogram(), theorem("four-bar"), theorem("bennett"), sample("spherical")}) {
        BOOST_TEST_REQUIRE(accepted(good));
        Texts places;
        list_places(good, "", places);
        for (int round = 0; round < rounds;) {
            const std::string& place = places[random() % places.size()];
            const Json& value = good.at(Json::json_pointer(place));
            if (!wanted(good, place, value)) continue;
            BOOST_TEST_CONTEXT(good["family"] << " at " << place) { check(good, place, value); }
            ++round;
        }
    }
}

bool mentions(const std::string& place, const char* key) {
    return place.find(key) != std::string::npos;
}

/// Another value of the same kind.
Json altered(const Json& leaf) {
    if (leaf.is_number()) return leaf.get<int>() + 1;
    const std::string text = leaf;
    const std::vector<Texts> swaps{{"possible", "impossible"}, {"real", "imaginary"},
                                   {"input", "base"},          {"coupler", "output"},
                                   {"alpha", "beta"},          {"four-bar", "spherical"}};
    for (const Texts& swap : swaps) {
        if (text == swap[0] || text == swap[1]) return text == swap[0] ? swap[1] : swap[0];
    }
    return text + "1";
}

}  // namespace

BOOST_AUTO_TEST_SUITE(sweep)

BOOST_AUTO_TEST_CASE(an_altered_leaf_is_rejected) {
    // A force witness has free entries, the closure has a free scale, and a spatial loop's
    // multiplier may have idle terms outside its part's box. A change there may be another true
    // proof, so those have tests of their own, as has a later format.
    const auto pinned = [](const Json& good, const std::string& place, const Json& value) {
        if (good["family"] != "four-bar" && mentions(place, "terms")) return false;
        return value.is_primitive() && !mentions(place, "force/witness") &&
               !mentions(place, "closure") && !mentions(place, "format");
    };
    at_random_places(100, pinned, [](const Json& good, const std::string& place, const Json& leaf) {
        BOOST_TEST(rejected(with(good, place, altered(leaf)), "$"));
    });
}

BOOST_AUTO_TEST_CASE(a_value_of_another_type_is_rejected) {
    const std::vector<Json> strangers{nullptr, true, 0.5, "1", 1, Json::array(), Json::object()};
    std::size_t turn = 0;
    at_random_places(
        40, [](const Json&, const std::string&, const Json&) { return true; },
        [&](const Json& good, const std::string& place, const Json& value) {
            const Json& stranger = strangers[turn++ % strangers.size()];
            const bool same = std::string(stranger.type_name()) == value.type_name();
            BOOST_TEST(rejected(with(good, place, same ? Json() : stranger), "$"));
        });
}

BOOST_AUTO_TEST_CASE(every_key_is_needed_and_no_other_is_allowed) {
    at_random_places(
        25, [](const Json&, const std::string&, const Json& value) { return value.is_object(); },
        [](const Json& good, const std::string& place, const Json& object) {
            BOOST_TEST(rejected(with(good, place + "/note", "trust me"), "unknown key"));
            BOOST_TEST(rejected(without(good, place + "/" + object.begin().key()), "missing"));
        });
}

BOOST_AUTO_TEST_SUITE_END()
