#include <boost/test/unit_test.hpp>
#include <string>

#include "algebra/exact/sign.hpp"
#include "algebra/text/parse.hpp"

BOOST_AUTO_TEST_SUITE(written_units)

using namespace poise;

namespace {

Quantity nameless(const std::string& name) { throw UnknownName(name); }

void check_same_quantity(const std::string& text, const std::string& plain,
                         const NameLookup& names = nameless) {
    const Quantity read = parse_quantity(text, names);
    const Quantity expected = parse_quantity(plain, nameless);
    BOOST_TEST((read.value == expected.value && read.unit == expected.unit), text);
}

}  // namespace

BOOST_AUTO_TEST_CASE(products_as_people_write_them) {
    for (const std::string unit : {"N m", "N*m", "N·m", "N⋅m", "N.m", "N-m", "Nm", "W s", "Pa m^3"})
        check_same_quantity("3 " + unit, "3 kg m^2/s^2");
    for (const std::string unit : {"kg·mm²", "kgmm^2", "kgmm²", "kg-mm^2", "kg.mm2", "g m^2/1000"})
        check_same_quantity("3 " + unit, "3e-6 kg m^2");
    for (const std::string unit :
         {"lbf ft", "ft-lbf", "ft*lbf", "ftlbf", "lbf-in*12", "ozf in*192"})
        check_same_quantity("1 " + unit, "0.45359237*9.80665*0.3048 N m");
    check_same_quantity("2kNm", "2000 N m");
    check_same_quantity("16 oz in", "1 lb in");
    check_same_quantity("1 psi", "1 lbf/in^2");
    check_same_quantity("10 bar", "1 N/mm^2");
    check_same_quantity("1 MPa", "1000 kPa");
    check_same_quantity("1 kW", "1 kN m s⁻¹");
}

BOOST_AUTO_TEST_CASE(a_torque_may_be_in_ounces_or_from_a_power) {
    const Unit torque{.length = 2, .mass = 1, .time = -2};
    BOOST_TEST((parse_value("50 oz-in", torque, nameless) == parse_value("50 ozf in", torque)));
    BOOST_CHECK_CLOSE(to_double(parse_value("1 kW/(3000 rpm)", torque)), 3.18310, 1e-3);
    BOOST_CHECK_THROW(parse_value("50 g mm", torque), InputError);
}

BOOST_AUTO_TEST_CASE(parameters_keep_their_meaning) {
    const NameLookup two = [](const std::string&) { return Quantity{2, si::number}; };
    for (const std::string name : {"W", "bar", "psi", "oz", "Pa", "Nm", "m2"}) {
        check_same_quantity("5 mm*" + name, "10 mm", two);
        check_same_quantity("5 mm/" + name, "2.5 mm", two);
    }
    check_same_quantity("5 N-m", "3 N", two);
    check_same_quantity("5 N*m", "5 N m", two);
    const NameLookup mass = [](const std::string&) { return Quantity{2, si::kilogram}; };
    check_same_quantity("5 kg-m", "3 kg", mass);
    check_same_quantity("5 kg-m^2", "5 kg m^2", mass);
    BOOST_TEST((parse_value("5 kg-m^2", {.length = 2, .mass = 1}, two) == Scalar(5)));
    BOOST_TEST((parse_quantity("1 m-g").value == 1 - symbol("g")));
}

BOOST_AUTO_TEST_CASE(exactly_the_stated_number_of_brackets_is_read) {
    const auto nested = [](std::size_t count) {
        return std::string(count, '(') + "-2^2" + std::string(count, ')');
    };
    BOOST_TEST((parse_value(nested(value_limits::nesting)) == Scalar(-4)));
    BOOST_CHECK_THROW(parse_value(nested(value_limits::nesting + 1)), InputError);
}

BOOST_AUTO_TEST_CASE(exactly_the_stated_number_of_terms_is_read) {
    std::string sum = "1";
    for (std::size_t k = 1; k < value_limits::terms; ++k)
        sum += "+a^" + std::to_string(k / 15) + "*b^" + std::to_string(k % 15);
    BOOST_CHECK_NO_THROW(parse_value(sum));
    BOOST_CHECK_THROW(parse_value(sum + "+c"), InputError);
}

BOOST_AUTO_TEST_SUITE_END()
