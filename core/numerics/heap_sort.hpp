#pragma once

#include <algorithm>
#include <functional>

namespace valvesizer {

/// For short lists. Each use of std::sort adds some 2 kB to the page's first load.
template <class Items, class Less = std::less<>>
void heapSort(Items& items, Less less = {}) {
  std::make_heap(items.begin(), items.end(), less);
  std::sort_heap(items.begin(), items.end(), less);
}

}  // namespace valvesizer
