#include "analyzer/paths/least_squares.hpp"

#include <Eigen/Cholesky>
#include <unsupported/Eigen/NonLinearOptimization>

namespace navgauge {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

template <typename Vector>
auto span_of(Vector& vector) {
  return std::span{vector.data(), static_cast<std::size_t>(vector.size())};
}

VectorXd vector_of(const std::vector<double>& values) {
  return Eigen::Map<const VectorXd>{values.data(), std::ssize(values)};
}

/// The functor that Eigen's solver calls.
struct Problem {
  const Residuals& residuals;
  std::size_t count;

  int values() const { return static_cast<int>(count); }

  int operator()(const VectorXd& parameters, VectorXd& errors) const {
    residuals(span_of(parameters), span_of(errors));
    return 0;
  }

  /// Eigen's own differences step by a share of the parameter, which fails for one near zero.
  int df(const VectorXd& parameters, MatrixXd& jacobian) const {
    constexpr double kStep = 1e-7;
    VectorXd here(values());
    VectorXd there(values());
    (*this)(parameters, here);
    for (Eigen::Index i = 0; i < parameters.size(); ++i) {
      VectorXd moved = parameters;
      moved[i] += kStep;
      (*this)(moved, there);
      jacobian.col(i) = (there - here) / kStep;
    }
    return 0;
  }
};

}  // namespace

Solution minimize(const Residuals& residuals, std::size_t count, const std::vector<double>& start) {
  Problem problem{residuals, count};
  VectorXd parameters = vector_of(start);
  Eigen::LevenbergMarquardt<Problem> solver{problem};
  solver.parameters.maxfev = 100;
  solver.minimize(parameters);
  VectorXd errors(problem.values());
  problem(parameters, errors);
  return {{parameters.begin(), parameters.end()}, errors.squaredNorm()};
}

Solution regress(const std::vector<std::vector<double>>& columns,
                 const std::vector<double>& target) {
  MatrixXd design(std::ssize(target), std::ssize(columns));
  for (Eigen::Index i = 0; i < design.cols(); ++i)
    design.col(i) = vector_of(columns[static_cast<std::size_t>(i)]);
  const VectorXd wanted = vector_of(target);
  const VectorXd weights = Eigen::ColPivHouseholderQR<MatrixXd>{design}.solve(wanted);
  return {{weights.begin(), weights.end()}, (design * weights - wanted).squaredNorm()};
}

SitePoint principal_axis(std::span<const SitePoint> centred) {
  // Squaring the points as complex numbers doubles their angles, so opposite ones add up.
  SitePoint doubled;
  for (const auto& [x_m, y_m] : centred)
    doubled = doubled + SitePoint{x_m * x_m - y_m * y_m, 2 * x_m * y_m};
  return unit_at(angle_of(doubled) / 2);
}

}  // namespace navgauge
