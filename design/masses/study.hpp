#pragma once

// A model's design problem, with all that it rests on.

#include "design/masses/mass_program.hpp"
#include "design/masses/scores.hpp"

namespace poise {

class Study {
  public:
    /// It has the figures of the model's goals, and of these criteria too, from `fineness` times
    /// the usual steps. Second moments lose digits with the square of the distance, so the model
    /// must be seen from its `own_origin`.
    Study(const Model& model, std::vector<Criterion> criteria, double tolerance, long fineness = 1);
    Study(const Study&) = delete;
    Study& operator=(const Study&) = delete;
    ~Study() = default;

    const Loads& before() const { return before_; }
    const std::vector<DesignBody>& bodies() const { return bodies_; }
    const MassProblem& problem() const { return problem_; }
    const Figure& figure(const Criterion& criterion) const;
    Yardstick yardstick(const Criterion& criterion) const {
        return yardstick_of(model_, before_, weightless_, criterion);
    }
    /// How many numbers its figures would take with four times the steps.
    long finer_size() const { return finer_size_; }
    Aim weight(const Goal& goal) const;
    Aim limit(const Goal& goal) const;
    /// Every way in which the search for this solution was narrower than the user's limits.
    Narrowings narrowings(const Numbers& x) const;

  private:
    Model model_;
    Loads before_;
    Loads weightless_;
    std::vector<DesignBody> bodies_;
    std::vector<Requirement> requirements_;
    std::vector<Figure> figures_;
    MassProblem problem_;
    long finer_size_ = 0;
};

/// An optimum. Throws InputError or Undecided, with the cause, if there is none.
MassSolution solved(const MassProblem& problem);

}  // namespace poise
