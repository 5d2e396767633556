#pragma once

#include "flow/method.hpp"

namespace valvesizer {

/// At and above this valve Reynolds number, IEC 60534-2-1 takes the flow as turbulent.
inline constexpr double kTurbulentReynolds = 10'000;

struct ReynoldsTerms {
  VolumeFlow flow;
  KinematicViscosity viscosity;
  double cv;
  double FL;
  double Fd;
  Length diameter;
};

/// Empty where the viscosity, the diameter, FL or Fd is not known.
std::optional<ReynoldsTerms> reynoldsTermsAt(const Problem& problem, const Point& point,
                                             const std::optional<Size>& size, Working working);

/// IEC 60534-2-1, equation 23.
double valveReynoldsNumber(const ReynoldsTerms& terms, Working working);

/// For an answer that has no Reynolds number: warns, or refuses where the flow is plainly not turbulent.
Check reviewAssumedTurbulence(const Problem& problem, const Point& answer, const std::optional<Size>& size,
                              Warnings& warnings);

}  // namespace valvesizer
