#pragma once

#include "input/reader.hpp"
#include "verdict/offer.hpp"
#include "verdict/rules.hpp"
#include "verdict/shell.hpp"

namespace valvesizer {

inline constexpr std::string_view kDutyNames[] = {"throttling", "intermittent", "on-off", "hvac"};

Rules readRules(Reader&& reader);

/// The records "required" and "stated", whose fields are the terms of an order, and the lists "changed" and "unread".
Offer readOffer(Reader&& reader);

/// The fields "pressure", "temperature" and "material".
Design readDesign(Reader& reader);

}  // namespace valvesizer
