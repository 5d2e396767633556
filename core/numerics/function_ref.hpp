#pragma once

#include <type_traits>

namespace valvesizer {

/// A borrowed function of one number. It allocates nothing, and keeps the searches out of the headers.
template <class Result>
class FunctionRef {
 public:
  template <class F, class = std::enable_if_t<!std::is_same_v<F, FunctionRef>>>
  FunctionRef(const F& function)
      : object_(&function), call_([](const void* f, double x) -> Result { return (*static_cast<const F*>(f))(x); }) {}

  Result operator()(double x) const { return call_(object_, x); }

 private:
  const void* object_;
  Result (*call_)(const void*, double);
};

}  // namespace valvesizer
