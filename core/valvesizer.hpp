#pragma once

#include "input/read_case.hpp"
#include "sizing/solve.hpp"
#include "units/convert.hpp"
