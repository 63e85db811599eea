#include "design/bars/principal_vectors.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "kinematics/model/xyz.hpp"

namespace poise {
namespace {

Row minus(const Row& a, const Row& b) { return added(a, -1, b); }

/// A complex number. Where it is real, it serves in space too.
struct Factor {
    Scalar real;
    Scalar imaginary{};
};

Reach times(const Factor& z, const Reach& reach) {
    Reach result = scaled(reach, z.real);
    for (std::size_t k = 0; k < reach.size() && !z.imaginary.is_zero(); k += 3) {
        result[k] -= z.imaginary * reach[k + 1];
        result[k + 1] += z.imaginary * reach[k];
    }
    return result;
}

Factor ratio(const Row& a, const Row& b) {
    const Scalar square = dot(b, b);
    return {dot(a, b) / square, cross(b, a)[2] / square};
}

Reach between(const Reach& from, const Reach& to, const Factor& z) {
    return added(from, 1, times(z, minus(to, from)));
}

Scalar length_of(const Row& v) { return Rational::from_double(length(to_xyz(v))); }

/// The name, with as many underscores as set it apart from those of the chain.
template <class T>
std::string unused(std::string name, const std::vector<T>& things) {
    while (std::ranges::count(things, name, &T::name) != 0) name += '_';
    return name;
}

/// Links count from 1, and go on with letters after 9.
char numeral(std::size_t link) { return "123456789abcdef"[link]; }

class LinkageBuilder {
  public:
    LinkageBuilder(const FloatingChain& chain, const BarPlan& plan, const Matrix& points)
        : chain_(chain), plan_(plan), points_(points) {}

    PrincipalLinkage result() && {
        add_chain();
        for (const LinkSet set : chain_.sets) add_node(set);
        built_.pivot = built_.pins.size() - 1;
        built_.centre = minus(points_[0], total(reach(nodes_.at(1))));
        if (plan_.similar) add_similar();
        return std::move(built_);
    }

  private:
    const Reach& reach(std::size_t pin) const { return built_.pins[pin].reach; }
    const Row& joint_at(std::size_t joint) const { return chain_.model.joints[joint].at; }

    /// Each link outside the set adds the way from its principal point to its joint on that side.
    Reach node(LinkSet set) const {
        const auto inside = static_cast<std::size_t>(std::countr_zero(set));
        Reach result;
        for (std::size_t k = 0; k < chain_.elements; ++k) {
            const Row way = (set >> k & 1U) != 0
                                ? Row(3)
                                : minus(joint_at(chain_.towards[k][inside]), points_[k]);
            result.insert(result.end(), way.begin(), way.end());
        }
        return result;
    }

    Reach on_link(std::size_t link, const Row& point) const {
        Reach result = node(1U << link);
        for (std::size_t k = 0; k < 3; ++k) result[3 * link + k] = point[k] - points_[link][k];
        return result;
    }

    /// A closing link's centre of mass is a fixed complex mean of its joints, which is what its
    /// equivalent masses say.
    Reach centre_of(std::size_t link) const {
        const Inertia& inertia = chain_.inertia(link);
        if (link < chain_.elements) return on_link(link, inertia.com);
        const auto joints = chain_.joints_of(link);
        const Row& from = joint_at(joints[0]);
        Factor z = ratio(minus(inertia.com, from), minus(joint_at(joints[1]), from));
        if (!chain_.model.planar) z.imaginary = 0;
        return between(reach(joints[0]), reach(joints[1]), z);
    }

    void add_chain() {
        for (std::size_t k = 0; k < chain_.ends.size(); ++k) {
            const auto [first, second] = chain_.ends[k];
            built_.pins.push_back({chain_.model.joints[k].name,
                                   on_link(std::min(first, second), joint_at(k)),
                                   {first, second}});
        }
        for (std::size_t k = 0; k < chain_.model.links.size(); ++k) {
            const Inertia& inertia = chain_.inertia(k);
            built_.parts.push_back(
                {chain_.model.links[k].name, k, inertia.mass, centre_of(k), inertia.tensor[2][2]});
        }
    }

    std::size_t add_pin(const std::string& name, Reach at, std::vector<std::size_t> parts = {}) {
        built_.pins.push_back({unused(name, chain_.model.joints), std::move(at), std::move(parts)});
        return built_.pins.size() - 1;
    }

    BarStock stock_of(const std::string& bar) const {
        BarStock stock = plan_.all;
        for (const auto& [name, own] : plan_.each) {
            if (name != bar) continue;
            if (own.mass) stock.mass = own.mass;
            if (own.centre) stock.centre = own.centre;
            if (own.inertia) stock.inertia = own.inertia;
        }
        return stock;
    }

    std::size_t add_bar(std::size_t from, std::size_t to, std::size_t turns_with) {
        const std::string name =
            unused(built_.pins[from].name + "-" + built_.pins[to].name, chain_.model.links);
        const BarStock stock = stock_of(name);
        const BarMass weight = stock.mass.value_or(BarMass());
        const BarCentre centre = stock.centre.value_or(BarCentre());
        const Row span = built_.span(from, to);
        Scalar mass = weight.mass;
        Factor z{centre.along, centre.across};
        if (!weight.per_length.is_zero()) {
            mass += weight.per_length * length_of(span);
            built_.rounded = true;
        }
        if (centre.in_metres && !mass.is_zero() && !is_zero(span)) {
            z = {z.real / length_of(span), z.imaginary / length_of(span)};
            built_.rounded = true;
        }
        const Scalar inertia =
            mass.is_zero() ? Scalar() : stock.inertia.value_or(mass * dot(span, span) / 12);
        const std::size_t bar = built_.parts.size();
        built_.parts.push_back(
            {name, turns_with, mass, between(reach(from), reach(to), z), inertia, {from, to}});
        for (const std::size_t pin : {from, to}) built_.pins[pin].parts.push_back(bar);
        return bar;
    }

    void add_node(LinkSet set) {
        std::string name = std::has_single_bit(set) ? "P" : "B";
        for (std::size_t k = 0; k < chain_.elements; ++k) {
            if ((set >> k & 1U) != 0) name += numeral(k);
        }
        const std::size_t pin = add_pin(set == chain_.sets.back() ? "S" : name, node(set));
        nodes_[set] = pin;
        if (std::has_single_bit(set))
            built_.pins[pin].parts.push_back(static_cast<std::size_t>(std::countr_zero(set)));
        const auto leaves = chain_.leaves(set);
        for (const std::size_t a : leaves) {
            const LinkSet rest = set ^ 1U << a;
            bars_[{set, a}] = add_bar(pin, nodes_.at(rest), a);
            for (const std::size_t b : leaves) {
                if (b >= a) break;
                const LinkSet core = rest ^ 1U << b;
                built_.parallelograms.push_back(
                    {pin, nodes_.at(rest), nodes_.at(set ^ 1U << b),
                     core == 0 ? chain_.towards[a][b] : nodes_.at(core)});
            }
        }
    }

    /// Holds the similar linkage's side bar, which ends at `foot`, parallel to its link.
    void add_tie(std::size_t side, std::size_t link, const std::array<std::size_t, 2>& joints,
                 std::size_t foot, std::size_t bar) {
        Scalar part = Rational(1, 4);
        if (!plan_.ties.empty()) {
            const Row span = built_.span(joints[0], joints[1]);
            const auto exact = exact_root(dot(span, span).rational());
            part = plan_.ties[side] / (exact ? Scalar(*exact) : length_of(span));
            built_.rounded = built_.rounded || !exact;
        }
        const std::string label(1, numeral(link));
        const std::size_t d =
            add_pin("D" + label, between(reach(joints[0]), reach(joints[1]), {part}), {link});
        const std::size_t e =
            add_pin("E" + label, added(reach(d), 1, minus(reach(foot), reach(joints[0]))), {bar});
        add_bar(d, e, chain_.elements);
        built_.parallelograms.push_back({e, d, foot, joints[0]});
    }

    /// A copy of the four-bar, scaled and turned by w, that stands on its closing link and has S
    /// on its coupler (van der Wijk, 2014, chapter 5).
    void add_similar() {
        const auto outer = chain_.leaves(chain_.sets.back());
        const std::array<std::size_t, 3> links{outer[0], 3 - outer[0] - outer[1], outer[1]};
        const auto closing_joint = [&](std::size_t link) {
            const auto joints = chain_.joints_of(link);
            return joints[chain_.beyond(joints[0], link) == chain_.elements ? 0 : 1];
        };
        const std::array a{closing_joint(links[0]), chain_.towards[links[0]][links[1]],
                           chain_.towards[links[2]][links[1]], closing_joint(links[2])};
        const auto fraction = [&](std::size_t k) {
            return ratio(minus(points_[links.at(k)], joint_at(a.at(k))),
                         built_.span(a.at(k), a.at(k + 1)));
        };
        const Factor first = fraction(0);
        const Factor last = fraction(2);
        const Factor w{first.real - last.real, first.imaginary - last.imaginary};

        std::array<std::size_t, 4> q{};
        q[0] = add_pin("Q0", between(reach(a[0]), reach(a[3]), last), {chain_.elements});
        for (std::size_t k = 1; k < 4; ++k) {
            const Reach side = times(w, minus(reach(a.at(k)), reach(a.at(k - 1))));
            q.at(k) = add_pin(fmt::format("Q{}", k), added(reach(q.at(k - 1)), 1, side));
        }
        built_.pins[q[3]].parts.push_back(chain_.elements);
        const std::array sides{add_bar(q[1], q[0], links[0]), add_bar(q[1], q[2], links[1]),
                               add_bar(q[2], q[3], links[2])};
        built_.pins[built_.pivot].parts.push_back(sides[1]);
        add_tie(0, links[0], {a[0], a[1]}, q[0], sides[0]);
        add_tie(1, links[2], {a[3], a[2]}, q[3], sides[2]);
        for (const std::size_t k : {0U, 2U}) {
            const LinkSet pair = 1U << links.at(k) | 1U << links[1];
            const std::size_t corner = q.at(k == 0 ? 2 : 1);
            add_pin(std::string("C") + numeral(links.at(k)),
                    added(reach(nodes_.at(pair)), 1, reach(corner)),
                    {bars_.at({pair, links[1]}), sides.at(2 - k)});
        }
    }

    const FloatingChain& chain_;
    const BarPlan& plan_;
    const Matrix& points_;
    PrincipalLinkage built_;
    std::map<LinkSet, std::size_t> nodes_;
    /// The bars, by the set at which each starts, and the leaf that it takes away.
    std::map<std::pair<LinkSet, std::size_t>, std::size_t> bars_;
};

}  // namespace

Row share(const Reach& reach, std::size_t link) {
    return {reach[3 * link], reach[3 * link + 1], reach[3 * link + 2]};
}

Row total(const Reach& reach) {
    Row sum(3);
    for (std::size_t k = 0; k < reach.size(); ++k) {
        if (!reach[k].is_zero()) sum[k % 3] += reach[k];
    }
    return sum;
}

PrincipalLinkage linkage_on(const FloatingChain& chain, const BarPlan& plan, const Matrix& points) {
    return LinkageBuilder(chain, plan, points).result();
}

}  // namespace poise
