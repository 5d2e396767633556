#pragma once

#include <array>
#include <optional>
#include <utility>
#include <vector>

namespace valvesizer {

/// The last results of a costly function of numbers. What it gives never depends on what it holds.
template <class Value>
class Recent {
 public:
  using Key = std::vector<double>;

  template <class Compute>
  Value at(Key key, const Compute& compute) {
    for (const auto& entry : entries_) {
      if (entry && entry->first == key) return entry->second;
    }
    Value value = compute();
    entries_[next_].emplace(std::move(key), value);
    next_ = (next_ + 1) % entries_.size();
    return value;
  }

 private:
  std::array<std::optional<std::pair<Key, Value>>, 48> entries_;
  std::size_t next_ = 0;
};

}  // namespace valvesizer
