#include "proofs/certificates.hpp"

using namespace certificates;

namespace {

std::string claim_of(const Json& certificate) {
    const poise::proofs::Claim claim = poise::proofs::verify(certificate.dump());
    std::string result = claim.title + "\n";
    for (const std::string& line : claim.statements) result += line + "\n";
    for (const std::string& line : claim.provisos) result += "if " + line + "\n";
    return result;
}

bool says(const Json& certificate, const std::string& words) {
    return claim_of(certificate).find(words) != std::string::npos;
}

Json copies(std::size_t count, const Json& item) { return std::vector<Json>(count, item); }

const std::string joint = "/linkage/joints/0";

}  // namespace

BOOST_AUTO_TEST_SUITE(model_input)

BOOST_AUTO_TEST_CASE(the_claim_gives_the_linkage_and_its_verdicts) {
    BOOST_TEST(claim_of(model_sample("given")) ==
               "The planar linkage \"Lopsided wheel\"\n"
               "Its links are \"ground\", \"wheel\".\n"
               "Link \"wheel\" is given: the upper triangle of its pseudo-inertia is "
               "(2, 0, 1, 1, 0, 1).\n"
               "Joint \"A\" is revolute, between \"ground\" and \"wheel\" at (0, 0).\n"
               "Mode 1 passes through the given pose and has mobility 1. "
               "Force balance is impossible.\n");
    BOOST_TEST(says(model_sample("joints"), "Link \"f\" keeps its orientation."));
    BOOST_TEST(
        says(model_sample("joints"), "at (0, 1, 0), with the axes (1, 1, 0) and (0, 1, 0)."));
    BOOST_TEST(says(model_sample("door"), "\nif mobility = 1\n"));
    BOOST_TEST(says(model_sample("shaky"), "It cannot move"));
    BOOST_TEST(says(model_sample("parallelogram"), "Mode 2 passes through another pose"));
    BOOST_TEST(says(with(model_sample("pendulum"), "/modes/0/pose", R"([[1, "0"]])"_json),
                    "Mode 1 passes through the given pose"));
    BOOST_TEST(
        says(with(model_sample("given"), "/linkage/links/0/inertia/5", "-1"), "No body has"));
}

BOOST_AUTO_TEST_CASE(a_name_cannot_forge_the_claim) {
    const Json good = model_sample("pendulum");
    for (const char* name : {"a\nb", "\x1B[2J", "a\x7F", "\xC2\x9B", "\xE2\x80\xA8"}) {
        for (const std::string& place : Texts{"/linkage", "/linkage/links/0", joint}) {
            BOOST_TEST(rejected(with(good, place + "/name", name), "control character"));
        }
    }
    for (const char* name : {R"("\u202E")", R"("\u2066")", R"("\u2069")"}) {
        BOOST_TEST(rejected(with(good, "/linkage/name", Json::parse(name)), "control character"));
    }
    BOOST_TEST(says(with(good, "/linkage/name", "Höhe – 腕 °"), "\"Höhe – 腕 °\""));
    BOOST_TEST(says(with(good, joint + "/name", "A\" is"), R"(Joint "A\" is" is)"));
    BOOST_TEST(says(with(good, "/linkage/name", ""), "The planar linkage\n"));
}

BOOST_AUTO_TEST_CASE(links_are_read_strictly) {
    const Json good = model_sample("triangle");
    BOOST_TEST(rejected(with(good, "/linkage/links", Json::array()), "a moving link"));
    BOOST_TEST(rejected(with(good, "/linkage/links/0/name", "ground"), "is taken"));
    BOOST_TEST(rejected(with(good, "/linkage/links/1/name", "left"), "is taken"));
    BOOST_TEST(rejected(with(good, "/linkage/links/0/held", false), "must be true"));
    BOOST_TEST(rejected(with(good, "/linkage/links/0/held", 1), "must be true"));
    BOOST_TEST(rejected(with(good, "/linkage/links/0/inertia", copies(10, "1")), "must be 6"));
}

BOOST_AUTO_TEST_CASE(joints_are_read_strictly) {
    const Json good = model_sample("triangle"), door = model_sample("door");
    BOOST_TEST(rejected(with(good, "/linkage/joints", Json::array()), "a joint"));
    BOOST_TEST(rejected(with(good, joint + "/name", "B"), "is taken"));
    BOOST_TEST(rejected(with(good, joint + "/type", "helical"), "is not one of"));
    BOOST_TEST(rejected(with(good, joint + "/type", "spherical"), "in the plane"));
    BOOST_TEST(rejected(with(good, joint + "/links/0", "left"), "must differ"));
    BOOST_TEST(rejected(with(good, joint + "/links/0", "base"), "no link has"));
    BOOST_TEST(rejected(with(good, "/linkage/joints/1/at/2", "0"), "must be 2"));
    BOOST_TEST(rejected(with(good, joint + "/axes", Json::array()), "no axes"));
    BOOST_TEST(rejected(without(door, joint + "/axes"), "missing"));
    BOOST_TEST(rejected(with(door, joint + "/type", "universal"), "must be 2"));
    BOOST_TEST(rejected(with(door, joint + "/axes/0", copies(3, "0")), "must not be zero"));
}

BOOST_AUTO_TEST_CASE(numbers_are_read_strictly) {
    const Json good = model_sample("pendulum");
    const std::string entry = "/modes/0/dynamic/motion/0/1";
    const std::string polynomial = "/modes/0/force/balance/0/1/2";
    for (const char* text : {"", "-", "1.5", "+1", "1/-2", "1e3", " 1"}) {
        BOOST_TEST(rejected(with(good, entry + "/1", text), "an integer or a fraction"));
    }
    BOOST_TEST(rejected(with(good, entry + "/1", "1/0"), "must not be zero"));
    BOOST_TEST(rejected(with(good, entry + "/1", "1/2305843009213693951"), "the prime"));
    BOOST_TEST(rejected(with(good, entry + "/0", 2), "must rise"));
    for (const int place : {0, -1, 5}) {
        BOOST_TEST(rejected(with(good, entry + "/0", place), "between 1 and 4"));
    }
    const auto reading = [&](const char* text) {
        return with(good, polynomial, Json::parse(text));
    };
    BOOST_TEST(rejected(reading("[[]]"), "start with a number"));
    BOOST_TEST(rejected(reading(R"([["0"]])"), "must not be zero"));
    BOOST_TEST(rejected(reading(R"([["1", 0]])"), "a factor must be"));
    BOOST_TEST(rejected(reading(R"([["1", -5]])"), "a factor must be"));
    BOOST_TEST(rejected(reading(R"([["1", 1, -2], ["-1", -2, 1]])"), "only once"));
}

BOOST_AUTO_TEST_CASE(every_object_refuses_an_unknown_key) {
    for (const std::string& place : Texts{"", "/linkage", "/linkage/links/0", joint, "/modes/0",
                                          "/modes/0/force", "/modes/0/dynamic"}) {
        BOOST_TEST(
            rejected(with(model_sample("pendulum"), place + "/note", "trust me"), "unknown key"));
    }
}

BOOST_AUTO_TEST_CASE(each_limit_is_named) {
    const Json good = model_sample("pendulum"), none = Json::array();
    const auto passes = [&](const std::string& place, const Json& value, const char* words) {
        return unreadable(with(good, place, value).dump(), words);
    };
    Json term = copies(66, 1);
    term[0] = "1";
    BOOST_TEST(passes("/linkage/links", copies(101, none), "100 moving links"));
    BOOST_TEST(passes("/linkage/joints", copies(301, none), "300 joints"));
    BOOST_TEST(passes("/linkage/name", std::string(1001, 'a'), "1000 bytes"));
    BOOST_TEST(passes("/modes", copies(65, none), "64 modes"));
    BOOST_TEST(passes(joint + "/at/0", std::string(20'001, '1'), "20000 digits"));
    BOOST_TEST(passes("/modes/0/force/balance/0/0/2/0", term, "64 factors"));
    BOOST_TEST(passes("/modes/0/force/relations", copies(2001, none), "2000 relations"));
    BOOST_TEST(passes("/modes/0/dynamic/motion", copies(257, none), "256 for the order"));
}

BOOST_AUTO_TEST_CASE(a_motion_may_hold_long_integers) {
    const std::string zeros(19'999, '0');
    const Json step{{2, "3" + zeros}, {4, "4" + zeros}};
    BOOST_TEST(accepted(with(model_sample("slider"), "/modes/0/force/motion", copies(8, step))));
}

BOOST_AUTO_TEST_CASE(a_short_motion_that_implies_huge_numbers_meets_the_limit_on_work) {
    Json motion = Json::array();
    for (int k = 1; k <= 256; ++k) {
        const std::string number = "1/1" + std::string(400, '0') + std::to_string(k);
        motion.push_back(Json::array({Json::array({1, number})}));
    }
    BOOST_TEST(unreadable(with(model_sample("slider"), "/modes/0/force/motion", motion).dump(),
                          "200000000 steps"));
}

BOOST_AUTO_TEST_SUITE_END()
