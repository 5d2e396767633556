#pragma once

#include "fluids/library.hpp"
#include "fluids/properties.hpp"
#include "hardware/net_coefficients.hpp"
#include "input/read_case.hpp"
#include "sizing/compare.hpp"
#include "sizing/solve.hpp"
#include "tools/coefficients.hpp"
#include "tools/leakage.hpp"
#include "units/convert.hpp"
