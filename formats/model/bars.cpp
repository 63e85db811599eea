#include "formats/model/bars.hpp"

#include "formats/syntax/field.hpp"

namespace poise::reading {
namespace {

const Names stock_keys{"mass", "mass_per_length", "com", "com_fraction", "inertia"};

BarCentre read_centre(const Field& field) {
    const bool in_metres = field.key() == "com";
    const Unit unit = in_metres ? si::metre : si::number;
    if (field.is_text()) return {field.value(unit), 0, in_metres};
    const auto both = field.items(2, 2, "two values, along the bar and to its left");
    return {both[0].value(unit), both[1].value(unit), in_metres};
}

BarStock read_stock(const Field& entry) {
    BarStock stock;
    const auto mass = entry.find("mass");
    const auto per_length = entry.find("mass_per_length");
    if (mass || per_length) {
        stock.mass = {mass ? mass->not_negative(si::kilogram) : 0,
                      per_length ? per_length->not_negative({.length = -1, .mass = 1}) : 0};
    }
    if (entry.find("com") || entry.find("com_fraction"))
        stock.centre = read_centre(entry.one_of({"com", "com_fraction"}));
    if (const auto inertia = entry.find("inertia"))
        stock.inertia = inertia->not_negative({.length = 2, .mass = 1});
    return stock;
}

}  // namespace

BarPlan read_bars(const Field& root, const Model& model) {
    BarPlan plan;
    const auto section = root.find("bars");
    if (!section) return plan;
    Names keys = stock_keys;
    keys.insert(keys.end(), {"each", "closing", "similar", "ties"});
    section->allow(keys);
    plan.all = read_stock(*section);
    if (const auto each = section->find("each")) {
        for (const Field& entry : each->entries("bar")) {
            entry.allow(stock_keys);
            plan.each.emplace_back(entry.key(), read_stock(entry));
        }
    }
    if (const auto closing = section->find("closing")) {
        const Names links = names_of(model.links);
        for (const Field& item : closing->is_text()
                                     ? std::vector{*closing}
                                     : closing->items(0, links.size(), "links, as in [base]"))
            plan.closing.push_back(links[item.choice(links, "moving link")]);
    }
    if (const auto similar = section->find("similar")) plan.similar = similar->truth();
    if (const auto ties = section->find("ties")) {
        for (const Field& item : ties->items(2, 2, "two lengths, as in [0.2, 0.3]"))
            plan.ties.push_back(item.positive(si::metre));
    }
    return plan;
}

}  // namespace poise::reading
