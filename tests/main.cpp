#define BOOST_TEST_MODULE poise
#include <boost/test/unit_test.hpp>
